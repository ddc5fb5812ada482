/**
 * Finds values among ascending bounds through a guide table (Chen and Asau, 1974): equal cells, each
 * of which knows its first span. That takes a step or two, where bisection mispredicts at every turn.
 */
export class Guide {
  readonly firsts: Int32Array
  readonly cellsPerUnit: number

  /** No bound is negative. */
  constructor(
    private readonly bounds: Float64Array,
    cells: number,
  ) {
    const top = bounds[bounds.length - 1]
    this.cellsPerUnit = top > 0 ? cells / top : 0
    this.firsts = new Int32Array(cells + 1)
    for (let cell = 0, span = 0; cell <= cells; cell++) {
      while (span < bounds.length - 2 && bounds[span + 1] * this.cellsPerUnit < cell) span++
      this.firsts[cell] = span
    }
  }

  /** The last span, up to `last`, that starts at or below a value between 0 and the top bound. */
  spanOf(value: number, last: number): number {
    let span = Math.min(last, this.firsts[(value * this.cellsPerUnit) | 0])
    while (span < last && this.bounds[span + 1] <= value) span++
    return span
  }
}
