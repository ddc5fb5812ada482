// Finding and parsing edge weights, for every network format.
import { inputError } from '../../base/errors'
import { looksNumeric, parseNumber } from '../numbers'
import { plainName } from '../sample'

/** The earlier wins. */
const WEIGHT_NAMES = [
  /^(edge)?weights?$/,
  /^(value|strength)$/,
  /^(syn(apse)?)?count$/,
  /^(w|wt|freq|frequency|(combined)?score)$/,
]
/** Whole numbers of this many digits are exact in a double. */
const EXACT_DIGITS = 15
const decoder = new TextDecoder()

/** The position of the column that is `wanted`, or else looks most like weights; −1 if none. */
export function findWeightColumn(names: string[], wanted?: string): number {
  if (wanted !== undefined) return names.indexOf(wanted)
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

/** NaN unless the bytes spell a number. Plain decimals, the usual case, make no string. */
export function parseWeight(bytes: Uint8Array, start: number, end: number, decimalComma = false) {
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
    } else if (bytes[at] === 0x2e && scale === 0) scale = 1
    else break
  }
  if (at === end && digits > 0 && digits <= EXACT_DIGITS) return value / (scale || 1)
  const text = decoder.decode(bytes.subarray(start, end))
  // Unless decimal commas are the file's custom, 1,200 may be a thousand and two hundred.
  const isAmbiguous = !decimalComma && /^[1-9]\d{0,2},\d{3}$/.test(text)
  if (!looksNumeric(text)) return parseNumber(text, decimalComma ? ',' : '.')
  return isAmbiguous ? NaN : Number(text.replace(',', '.'))
}
