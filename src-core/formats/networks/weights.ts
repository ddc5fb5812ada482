// Finding and parsing edge weights, for every network format.
import { inputError } from '../../base/errors'
import type { FileSettings } from '../../graph/file-settings'
import type { Doubt } from '../glimpse'
import {
  describeAmbiguity,
  guessDecimal,
  looksNumeric,
  parseNumber,
  type DecimalMark,
} from '../numbers'
import type { Row } from '../rows'
import { nameIndex, plainName } from '../sample'

/** The earlier wins. */
const WEIGHT_NAMES = [
  /^(edge)?weights?$/,
  /^(value|strength)$/,
  /^(syn(apse)?)?count$/,
  /^(w|wt|freq|frequency|(combined)?score)$/,
]
/** Whole numbers of this many digits are exact in a double. */
const EXACT_DIGITS = 15
const MOST_WEIGHED = 2000
const decoder = new TextDecoder()

/** The position of the column that is `wanted`, or else looks most like weights; −1 if none. */
export function findWeightColumn(names: string[], wanted?: string): number {
  if (wanted !== undefined) return nameIndex(names, wanted)
  for (const pattern of WEIGHT_NAMES) {
    const found = names.findIndex((name) => pattern.test(plainName(name)))
    if (found >= 0) return found
  }
  return -1
}

export function noSuchWeight(wanted: string, names: string[], file: string) {
  const remedy =
    names.length > 0
      ? `Their columns are: ${names.join(', ')}.`
      : 'They have no named columns besides their ends. Add one, or analyse without weights.'
  return inputError(`The edges have no column named “${wanted}”.`, remedy, { file })
}

/** The decimal mark of a delimited file's weights. Semicolons go with commas, unless points are seen. */
export function guessWeightDecimal(
  texts: string[],
  delimiter: string,
  given: FileSettings,
): { decimal: DecimalMark; doubt?: Doubt } {
  if (given.decimal) return { decimal: given.decimal }
  const custom = delimiter === ';' && !texts.some((text) => text.includes('.')) ? ',' : '.'
  const { decimal, ambiguous } = guessDecimal(texts.slice(0, MOST_WEIGHED), custom)
  if (!ambiguous) return { decimal }
  const message = `The column of weights ${describeAmbiguity(ambiguous, decimal)}`
  return { decimal, doubt: { setting: 'decimal', message, flag: '--decimal . or --decimal ,' } }
}

export const weightAt = (row: Row, cell: number, decimal?: DecimalMark) =>
  row.isEmpty(cell) ? NaN : parseWeight(row.bytes, row.bounds[cell], row.bounds[cell + 1], decimal)

/**
 * NaN unless the bytes spell a number. Plain decimals, the usual case, make no string. Without a
 * `decimal` mark to go by, 1,200 could be either of two numbers, and is none.
 */
export function parseWeight(bytes: Uint8Array, start: number, end: number, decimal?: DecimalMark) {
  let value = 0
  let digits = 0
  let scale = 0
  let at = start
  for (; at < end; at++) {
    const digit = bytes[at] - 0x30
    if (digit >= 0 && digit <= 9) {
      value = 10 * value + digit
      scale *= 10
      digits++
    } else if (bytes[at] === 0x2e && scale === 0 && decimal !== ',') scale = 1
    else break
  }
  if (at === end && digits > 0 && digits <= EXACT_DIGITS) return value / (scale || 1)
  const text = decoder.decode(bytes.subarray(start, end))
  const mayBeGrouped = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)
  if (!looksNumeric(text) || (decimal && mayBeGrouped)) return parseNumber(text, decimal ?? '.')
  return mayBeGrouped && text.includes(',') ? NaN : Number(text.replace(',', '.'))
}
