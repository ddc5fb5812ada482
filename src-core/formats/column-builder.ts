import { naturalOrder } from '../graph/columns'
import type { Column } from '../graph/dataset'
import type { FileSettings } from '../graph/file-settings'
import { NodeIds } from '../graph/node-ids'
import type { Doubt } from './glimpse'
import { tidy } from './id-mismatch'
import {
  describeAmbiguity,
  findMixedUnits,
  guessDecimal,
  isDash,
  isNoNumber,
  parseNumber,
  type DecimalMark,
} from './numbers'
import { counted } from './quoting'
import type { Row } from './rows'

/** As MySQL and PostgreSQL export it. Unlike NA, it is never a word. */
const SQL_NULL = '\\N'
const STAND_INS = [-9, -99, -999, -9999]

/** Gathers a column cell by cell, holding each distinct text once, and then decides its kind. */
export class ColumnBuilder {
  /** What `build` was unsure of. */
  readonly doubts: Doubt[] = []
  private readonly texts = new NodeIds()
  private codes = new Int32Array(0)
  private length = 0

  constructor(
    private readonly name: string,
    private readonly settings: FileSettings = {},
    /** For numbers that do not show their decimal mark. */
    private readonly custom: DecimalMark = '.',
  ) {}

  get isEmpty(): boolean {
    return this.texts.count === 0
  }

  add(row: Row, cell: number): void {
    this.extendTo(this.length + 1)
    if (!row.isEmpty(cell)) this.codes[this.length - 1] = row.intern(cell, this.texts)
  }

  /** Fills entries in any order; those never set are missing. */
  set(index: number, text: string): void {
    this.extendTo(index + 1)
    this.codes[index] = this.texts.add(text)
  }

  has(index: number): boolean {
    return index < this.length && this.codes[index] >= 0
  }

  /** Whether the entry is the same text as the cell. */
  holds(index: number, row: Row, cell: number): boolean {
    return row.text(cell) === (this.has(index) ? this.texts.get(this.codes[index]) : '')
  }

  build(length = this.length): Column {
    const { name, settings } = this
    this.extendTo(length)
    const codes = this.codes.subarray(0, length)
    const type = settings.types?.filter(({ column }) => column === name).at(-1)?.type
    const missing = this.missingCodes()
    const isMissing = matcherOf(missing ?? [SQL_NULL])
    let texts = Array.from({ length: this.texts.count }, (_, code) => {
      const text = tidy(this.texts.get(code))
      return isMissing(text) ? '' : text
    })

    const { decimal, ambiguous } = settings.decimal
      ? { decimal: settings.decimal }
      : guessDecimal(texts, this.custom)
    const numbers = texts.map((text) => parseNumber(text, decimal, type === 'numeric'))
    const words = texts.filter(
      (text, code) =>
        text && Number.isNaN(numbers[code]) && (missing || !(isNoNumber(text) || isDash(text))),
    )
    const allNumbers = words.length === 0 && numbers.some(Number.isFinite)
    const mixed = allNumbers && !type && findMixedUnits(texts)
    if (mixed) {
      this.doubt('types', `was read as text because it mixes units: “${mixed.join('” and “')}”.`)
    } else if (type === 'numeric' || (allNumbers && !type)) {
      if (ambiguous) this.doubt('decimal', describeAmbiguity(ambiguous, decimal))
      this.checkNumbers(numbers, words, !missing)
      const values = new Float64Array(codes.length).map((_, row) => numbers[codes[row]] ?? NaN)
      return { kind: 'numeric', name, values }
    }

    if (allNumbers) texts = texts.map((text, code) => (Number.isNaN(numbers[code]) ? '' : text))
    const levels = [...new Set(texts)].filter(Boolean).sort(naturalOrder)
    const levelOf = new Map(levels.map((level, index) => [level, index]))
    const rank = texts.map((text) => levelOf.get(text) ?? -1)
    this.checkLevels(levels, !missing)
    const stray = words.find((word) => !/^\d+$/.test(word))
    if (!type && stray && 2 * words.length < levels.length) {
      this.doubt('types', `was read as text because “${stray}” is not a number.`)
    }
    return { kind: 'categorical', name, levels, codes: codes.map((code) => rank[code] ?? -1) }
  }

  private extendTo(length: number): void {
    if (length > this.codes.length) {
      const codes = new Int32Array(Math.max(length, 2 * this.codes.length)).fill(-1)
      codes.set(this.codes)
      this.codes = codes
    }
    this.length = Math.max(this.length, length)
  }

  /** Undefined where the default ones hold. */
  private missingCodes(): string[] | undefined {
    const given = this.settings.missingCodes?.filter(
      ({ column }) => !column || column === this.name,
    )
    return given?.length ? given.flatMap(({ codes }) => codes) : undefined
  }

  private checkNumbers(numbers: number[], words: string[], defaultCodes: boolean): void {
    if (words.length > 0) {
      const kinds = counted(words.length, 'different value')
      this.doubt(
        'types',
        `has ${kinds} other than numbers, such as “${words[0]}”, read as missing.`,
      )
    }
    const negative = numbers.filter((value) => value < 0)
    if (defaultCodes && negative.length === 1 && STAND_INS.includes(negative[0])) {
      this.doubt(
        'missingCodes',
        `holds ${negative[0]}. If that means missing, make it a missing-value code.`,
      )
    }
  }

  private checkLevels(levels: string[], defaultCodes: boolean): void {
    const code = defaultCodes && levels.find(isNoNumber)
    if (code) {
      this.doubt(
        'missingCodes',
        `has “${code}” as a level. If that means missing, make it a missing-value code.`,
      )
    }
    // Case can carry meaning, as in the genotypes Aa and AA, so such levels are not merged.
    const seen = new Map<string, string>()
    const isGrouping = levels.length < 10 || 2 * levels.length <= this.length
    for (const level of isGrouping ? levels : []) {
      const plain = level.normalize('NFKC').toLowerCase().replace(/\.$/, '').replace(/\s+/g, ' ')
      const twin = seen.get(plain)
      if (twin) {
        return this.doubt(
          'types',
          `has levels that differ only in letter case or punctuation, such as “${twin}” and “${level}”. They were kept apart.`,
        )
      }
      seen.set(plain, level)
    }
  }

  private doubt(setting: Doubt['setting'], predicate: string): void {
    this.doubts.push({ setting, message: `“${this.name}” ${predicate}` })
  }
}

/** The code 0 also stands for 0.0. */
function matcherOf(codes: string[]): (text: string) => boolean {
  const values = codes.map((code) => parseNumber(code, '.')).filter(Number.isFinite)
  return (text) =>
    codes.includes(text) ||
    (values.length > 0 && values.includes(parseNumber(text.replace(/,0+$/, ''), '.')))
}
