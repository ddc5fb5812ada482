import { naturalOrder } from '../graph/columns'
import type { Column } from '../graph/dataset'
import { NodeIds } from '../graph/node-ids'
import type { Row } from './rows'

const PLAIN_NUMBER = /^-?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/
/** These mean "missing" among numbers. Among words, NA may be Namibia. */
const NO_NUMBER = /^(NA|N\/A|#N\/A|NaN|null|\.)$/i

/** Gathers a column cell by cell, holding each distinct text once, and then decides its kind. */
export class ColumnBuilder {
  private readonly texts = new NodeIds()
  private codes = new Int32Array(0)
  private length = 0

  constructor(
    private readonly name: string,
    private readonly decimalComma: boolean,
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

  build(length = this.length): Column {
    const { name } = this
    this.extendTo(length)
    const codes = this.codes.subarray(0, length)
    const texts = Array.from({ length: this.texts.count }, (_, code) => this.texts.get(code))
    const numbers = this.asNumbers(texts)
    if (numbers) {
      const values = new Float64Array(codes.length).map((_, row) => numbers[codes[row]] ?? NaN)
      return { kind: 'numeric', name, values }
    }
    const order = texts.map((_, code) => code).sort((a, b) => naturalOrder(texts[a], texts[b]))
    const rank = new Int32Array(order.length)
    order.forEach((code, level) => (rank[code] = level))
    const levels = order.map((code) => texts[code])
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

  /** Null unless every text is a number that loses nothing by becoming one. */
  private asNumbers(texts: string[]): number[] | null {
    // Beside decimal commas, 2.000 may be two thousand.
    const uses = (mark: RegExp) => texts.some((text) => mark.test(text))
    if (uses(/,/) && uses(/\d\./)) return null
    const numbers: number[] = []
    for (const written of texts) {
      const text = this.decimalComma ? written.replace(',', '.') : written
      const value = Number(text)
      const exact = /^-?\d+$/.test(text) ? Number.isSafeInteger(value) : Number.isFinite(value)
      if (!(PLAIN_NUMBER.test(text) && exact) && !NO_NUMBER.test(text)) return null
      numbers.push(value)
    }
    return numbers.some(Number.isFinite) ? numbers : null
  }
}
