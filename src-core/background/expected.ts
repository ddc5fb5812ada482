// What any background can do with the network that it expects.
import type { Job } from '../base/job'
import { gather } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { copyToHeap, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'
import { adjacency, plus, plusLevelTerm, type Operator } from '../linalg/operators'
import { product, transposed } from '../linalg/small'
import type { Background, Layer } from './background'

/** K×K matrices by rows, which count each pair of nodes in both orders. */
export interface Tally {
  /** The links between each two communities. */
  links: Float64Array
  /** The links that the background expects there. */
  expected: Float64Array
}

/** All that it takes to state an expected network. */
type Expectation = Pick<Background, 'codes' | 'levelCount'> & {
  layers: Omit<Layer, 'observed' | 'expected' | 'noise'>[]
}

/** M + factor·E, over all nodes or, if E has no sparse term, over some. Uses the heap. */
export function plusExpected(
  operator: Operator,
  { layers, codes, levelCount }: Expectation,
  factor: number,
  nodes?: Uint32Array,
): Operator {
  const own = <Values extends Float32Array | Int32Array>(values: Values) =>
    nodes ? gather(values, nodes) : values
  return layers.reduce((total, { near, far, mixing, pairs }) => {
    const coefficients = mixing.map((rate) => factor * rate)
    const scales = { scale: own(near), rightScale: near === far ? undefined : own(far) }
    const lowRank = plusLevelTerm(total, { codes: own(codes), levelCount, coefficients, ...scales })
    return pairs ? plus(lowRank, adjacency(pairs), factor) : lowRank
  }, operator)
}

/** The graph must be on the heap. */
export function linksBetween(graph: Graph, labels: Int32Array, count: number, job: Job) {
  const { nodeCount: rows, offsets, neighbours, weights = 0 } = graph
  job.tick()
  return scoped(() => {
    const workload = { rows, cost: 2 * neighbours.length, sums: count * count }
    const onHeap = copyToHeap(Int32Array, labels)
    return runKernel('linksByLabel', workload, [offsets, neighbours, weights, onHeap, count])
  })
}

/** The sum of `values` over each community at each level: K×L. */
export function cellSums(
  values: ArrayLike<number>,
  labels: Int32Array,
  count: number,
  { codes, levelCount }: Pick<Background, 'codes' | 'levelCount'>,
): Float64Array {
  const sums = new Float64Array(count * levelCount)
  for (let i = 0; i < labels.length; i++) sums[labels[i] * levelCount + codes[i]] += values[i]
  return sums
}

/** K×L: the links that a node of each level, with `near` of 1, expects to each community. */
export function fieldsOf(
  background: Expectation,
  layer: Pick<Layer, 'far' | 'mixing'>,
  labels: Int32Array,
  count: number,
) {
  const { levelCount } = background
  const masses = cellSums(layer.far, labels, count, background)
  return product(masses, transposed(layer.mixing, levelCount), levelCount)
}

/** Over all the layers, each with its weight. */
export function tally(
  background: Expectation,
  labels: Int32Array,
  count: number,
  job: Job,
  weights = background.layers.map(() => 1),
): Tally {
  const { codes, levelCount, layers } = background
  const links = new Float64Array(count * count)
  const expected = new Float64Array(count * count)
  layers.forEach((layer, c) => {
    const add = (total: Float64Array, part: Float64Array) =>
      part.forEach((value, at) => (total[at] += weights[c] * value))
    const fields = transposed(fieldsOf(background, layer, labels, count), levelCount)
    const lowRank = product(cellSums(layer.near, labels, count, background), fields, count)
    // No node links to itself.
    for (let i = 0; i < labels.length; i++) {
      const own = layer.mixing[codes[i] * (levelCount + 1)]
      lowRank[labels[i] * (count + 1)] -= layer.near[i] * own * layer.far[i]
    }
    add(links, linksBetween(layer.links, labels, count, job))
    add(expected, lowRank)
    if (layer.pairs) add(expected, linksBetween(layer.pairs, labels, count, job))
  })
  return { links, expected }
}
