import { allocate, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'

/** Vectors go four at a time, as a panel: an n×4 matrix of f32 on the heap, stored by rows. */
export const LANES = 4
const TILE = 256

/** Consecutive panels, which together hold the columns of a tall matrix. */
export class Panels {
  private readonly values: Float32Array

  constructor(
    readonly rows: number,
    readonly count: number,
  ) {
    this.values = allocate(Float32Array, rows * LANES * count)
  }

  panel(index: number): Float32Array {
    return this.values.subarray(index * this.rows * LANES, (index + 1) * this.rows * LANES)
  }

  /** A copy, off the heap. */
  column(index: number): Float32Array {
    const panel = this.panel(Math.floor(index / LANES))
    const column = new Float32Array(this.rows)
    for (let i = 0, at = index % LANES; i < this.rows; i++, at += LANES) column[i] = panel[at]
    return column
  }

  /** Vᵀx by rows, V being the panels `from`…`to` − 1. */
  dots(from: number, to: number, x: Float32Array): Float64Array {
    const { rows } = this
    const count = to - from
    const workload = { rows, cost: 4 * rows * count, sums: count * LANES * LANES }
    return runKernel('panelDots', workload, [this.panel(from), rows, count, x])
  }

  /** Overwrites `outputs` panels, starting at `target`, with V·M; `entry(i, j)` gives M. */
  mix(
    from: number,
    to: number,
    target: number,
    outputs: number,
    entry: (row: number, column: number) => number,
  ): void {
    const { rows } = this
    const count = to - from
    scoped(() => {
      const mix = allocate(Float32Array, outputs * count * LANES * LANES)
      for (let output = 0, at = 0; output < outputs; output++) {
        for (let row = 0; row < count * LANES; row++) {
          for (let lane = 0; lane < LANES; lane++) mix[at++] = entry(row, output * LANES + lane)
        }
      }
      const workload = { rows, cost: 4 * rows * count * outputs, scratch: outputs * TILE }
      const parameters = [this.panel(from), rows, count, mix, outputs, this.panel(target)]
      runKernel('panelMix', workload, parameters)
    })
  }
}
