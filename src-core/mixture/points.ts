import type { Random } from '../base/random'
import { gather } from '../base/vectors'
import { allocate } from '../kernels/heap'

/** Coordinate c of point i is `columns[c][i]`. */
export type Columns = Float32Array[]

/** Points on the heap as the kernels want them, four at a time, with room for a result per point. */
export class Points {
  readonly count: number
  readonly dimension: number
  readonly quadCount: number
  readonly quads: Float32Array
  readonly labels: Int32Array
  readonly scores: Float32Array

  constructor(readonly columns: Columns) {
    this.count = columns[0].length
    this.dimension = columns.length
    this.quadCount = Math.ceil(this.count / 4)
    this.quads = allocate(Float32Array, 4 * this.quadCount * this.dimension)
    this.labels = allocate(Int32Array, 4 * this.quadCount).subarray(0, this.count)
    this.scores = allocate(Float32Array, 4 * this.quadCount).subarray(0, this.count)
    const { quads, count, dimension } = this
    columns.forEach((column, c) => {
      for (let i = 0; i < count; i++) quads[((i >> 2) * dimension + c) * 4 + (i & 3)] = column[i]
    })
  }
}

/** At most `size` of the points, drawn without replacement. */
export function sampleColumns(columns: Columns, size: number, random: Random): Columns {
  const count = columns[0].length
  if (count <= size) return columns
  const chosen: number[] = []
  for (let i = 0; chosen.length < size; i++) {
    if (random.next() * (count - i) < size - chosen.length) chosen.push(i)
  }
  return columns.map((column) => gather(column, chosen))
}

export function meanAndVariance(values: ArrayLike<number>): { mean: number; variance: number } {
  let sum = 0
  for (let i = 0; i < values.length; i++) sum += values[i]
  const mean = sum / values.length
  let squares = 0
  for (let i = 0; i < values.length; i++) squares += (values[i] - mean) * (values[i] - mean)
  return { mean, variance: squares / values.length }
}

/** Each coordinate scaled to unit variance. Spectral coordinates are uncorrelated, so this whitens them. */
export function standardized(columns: Columns): Columns {
  return columns.map((column) => {
    const spread = Math.sqrt(meanAndVariance(column).variance) || 1
    return column.map((value) => value / spread)
  })
}
