import type { Job } from '../../base/job'
import type { Graph } from '../../graph/graph'
import { copyToHeap, scoped } from '../../linalg/heap'
import { runKernel } from '../../linalg/kernels'
import type { Background } from './background'

/** K×K matrices by rows, which count each pair of nodes in both orders. */
export interface Tally {
  /** The links between each two communities. */
  links: Float64Array
  /** The links that the background expects there. */
  expected: Float64Array
}

/** The graph must be on the heap. */
export function linksBetween(graph: Graph, labels: Int32Array, count: number, job: Job) {
  const { nodeCount: rows, offsets, neighbours, weights = 0 } = graph
  job.tick()
  return scoped(() => {
    const workload = { rows, cost: 2 * neighbours.length, sums: count * count }
    return runKernel('linksByLabel', workload, [
      offsets,
      neighbours,
      weights,
      copyToHeap(Int32Array, labels),
      count,
    ])
  })
}

/** Σθ, or Σθ², of each community at each level: L rows of `stride`. */
export function cellMasses(
  theta: ArrayLike<number>,
  { codes, levelCount }: Background['layering'],
  labels: Int32Array,
  stride: number,
  squared = false,
): Float64Array {
  const masses = new Float64Array(levelCount * stride)
  for (let i = 0; i < labels.length; i++) {
    masses[codes[i] * stride + labels[i]] += squared ? theta[i] * theta[i] : theta[i]
  }
  return masses
}

/** target += left·right, for matrices by rows; `right` and `target` have `stride` columns. */
export function addProduct(
  target: Float64Array,
  left: Float64Array,
  right: Float64Array,
  stride: number,
) {
  const inner = right.length / stride
  for (let a = 0; a < left.length / inner; a++) {
    for (let b = 0; b < inner; b++) {
      const entry = left[a * inner + b]
      if (entry === 0) continue
      for (let k = 0; k < stride; k++) target[a * stride + k] += entry * right[b * stride + k]
    }
  }
  return target
}

export function transposed(matrix: Float64Array, columns: number): Float64Array {
  const rows = matrix.length / columns
  return matrix.map((_, at) => matrix[(at % rows) * columns + Math.floor(at / rows)])
}

/** One tally for each layer. */
export function tallyLayers(
  background: Background,
  labels: Int32Array,
  count: number,
  job: Job,
): Tally[] {
  const { layering } = background
  const { levelCount } = layering
  return background.layers.map(({ theta, mixing }, c) => {
    const masses = cellMasses(theta, layering, labels, count)
    const field = addProduct(new Float64Array(masses.length), mixing, masses, count)
    const expected = addProduct(
      new Float64Array(count * count),
      transposed(masses, count),
      field,
      count,
    )
    // No node links to itself.
    cellMasses(theta, layering, labels, count, true).forEach((squares, cell) => {
      expected[(cell % count) * (count + 1)] -=
        squares * mixing[Math.floor(cell / count) * (levelCount + 1)]
    })
    const links = linksBetween(layering.graphs[c], labels, count, job)
    return { links, expected: expected.map((value) => Math.max(0, value)) }
  })
}

/** The layers added up, each with its weight. */
export function pooled(tallies: Tally[], weights = tallies.map(() => 1)): Tally {
  const add = (part: keyof Tally) =>
    tallies[0][part].map((_, at) =>
      tallies.reduce((total, tally, c) => total + weights[c] * tally[part][at], 0),
    )
  return { links: add('links'), expected: add('expected') }
}

export function trace(matrix: Float64Array): number {
  const step = Math.sqrt(matrix.length) + 1
  let total = 0
  for (let at = 0; at < matrix.length; at += step) total += matrix[at]
  return total
}
