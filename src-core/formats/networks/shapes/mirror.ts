// Whether a matrix, seen row by row, is symmetric but for rounding.

/** About the precision in which weights are held. */
const SINGLE_PRECISION = 1e-6

export class Mirror {
  isSymmetric = true
  /** For each row so far, the entries right of the diagonal that still await their mirror image. */
  private above: { columns: Int32Array; values: Float64Array; next: number }[] = []
  private largest = 0

  /** A missing entry must be 0. */
  addRow(entries: Float64Array): void {
    if (!this.isSymmetric) return
    const i = this.above.length
    const columns: number[] = []
    for (let j = i + 1; j < entries.length; j++) {
      if (entries[j] === 0) continue
      columns.push(j)
      if (Number.isFinite(entries[j])) this.largest = Math.max(this.largest, Math.abs(entries[j]))
    }
    this.isSymmetric = this.above.every((row, j) => {
      const image = row.columns[row.next] === i ? row.values[row.next++] : 0
      return image === entries[j] || this.differByRounding(image, entries[j])
    })
    const values = Float64Array.from(columns, (j) => entries[j])
    this.above.push({ columns: Int32Array.from(columns), values, next: 0 })
    if (!this.isSymmetric) this.above = []
  }

  /** By the noise of arithmetic, or by one in a last decimal place that is small beside the entries. */
  private differByRounding(a: number, b: number): boolean {
    if (Number.isInteger(a) && Number.isInteger(b)) return false
    const gap = Math.abs(a - b)
    if (gap <= SINGLE_PRECISION * this.largest) return true
    const places = Math.max(decimalPlaces(a), decimalPlaces(b))
    return gap <= 1.5 * 10 ** -places && gap <= 0.005 * this.largest
  }
}

function decimalPlaces(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().split('e')
  return digits.replace('.', '').length - 1 - Number(exponent)
}
