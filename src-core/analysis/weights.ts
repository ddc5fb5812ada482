// The edge weights an analysis works with.
import { inputError, NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import type { AnalysisOptions } from '../methods/options'

const ENTRIES_PER_TICK = 1 << 16
const DIGIT_BITS = 16
const DIGIT_MASK = (1 << DIGIT_BITS) - 1
/**
 * Up to this standard deviation over the mean, no link outweighs many others, and a logarithm would
 * only blur differences.
 */
const MOST_EVEN_SPREAD = 0.5
/** Still positive in single precision. */
const LEAST_WEIGHT = 1e-37

/** The data set's graph, which keeps its weights only if they are asked for. */
export function graphToAnalyse(
  { graph, weight, report }: Dataset,
  wanted: string | undefined,
): Graph {
  const { nodeCount, edgeCount, offsets, neighbours } = graph
  if (wanted === undefined) return { nodeCount, edgeCount, offsets, neighbours }
  // The reader may have been given the column by its position.
  const asRead = report.origins?.find(({ role }) => role === 'network')?.settings.weight
  if (!weight || (weight.name !== wanted && String(asRead) !== wanted)) {
    throw inputError(
      `The edges have no weights named “${wanted}”.`,
      weight
        ? `Their weights are named “${weight.name}”.`
        : 'Analyse without weights, or open a network with a column headed “weight”.',
    )
  }
  if (weight.fault) throw new NetoutError(weight.fault)
  return graph
}

/** The scale that `auto` chose. */
export interface WeightScale {
  scale: string
  sentence: string
}

export interface Rescaling {
  /** Null unless the scale was left to Netout. */
  chosen: WeightScale | null
  /** In place. `copies` is how often each edge stands in `weights`: twice in a graph, once in arcs. */
  apply(weights: Float32Array, copies: number, job: Job): void
}

export function rescalingFor(
  weights: Float32Array,
  scale: AnalysisOptions['weightScale'],
  job: Job,
): Rescaling {
  if (scale === 'rank') return { chosen: null, apply: replaceByRanks }
  if (scale === 'raw') return { chosen: null, apply: () => {} }
  const { chosen, rescale } =
    scale === 'log' ? { chosen: null, rescale: Math.log1p } : chooseScale(weights, job)
  return {
    chosen,
    apply(values, _copies, applying) {
      for (let i = 0; i < values.length; i++) {
        values[i] = rescale(values[i])
        if (i % ENTRIES_PER_TICK === 0) applying.tick(i / values.length)
      }
    },
  }
}

/** Both scales are in medians, so the weights' unit cannot matter. */
function chooseScale(weights: Float32Array, job: Job) {
  const median = medianOf(weights, job)
  const typical = `their median, ${Number(median.toPrecision(3))}`
  if (relativeSpread(weights) <= MOST_EVEN_SPREAD) {
    const sentence = `The weights vary little, so they were only divided by ${typical}, to remove their unit.`
    return { chosen: { scale: 'relative', sentence }, rescale: (weight: number) => weight / median }
  }
  const sentence = `The weights vary widely, so each was taken as log(1 + w / m), m being ${typical}. This keeps a few heavy links from deciding the result, whatever the unit.`
  return {
    chosen: { scale: 'relative log', sentence },
    rescale: (weight: number) => Math.max(LEAST_WEIGHT, Math.log1p(weight / median)),
  }
}

/** The standard deviation over the mean. */
function relativeSpread(weights: Float32Array): number {
  let sum = 0
  let squares = 0
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i]
    squares += weights[i] * weights[i]
  }
  return Math.sqrt(Math.max(0, (weights.length * squares) / (sum * sum) - 1))
}

/** The upper median, by a radix selection on the floats' bits, which needs no copy. */
function medianOf(weights: Float32Array, job: Job): number {
  const bits = bitsOf(weights)
  let below = weights.length >>> 1
  let found = 0
  for (const shift of [DIGIT_BITS, 0]) {
    const counts = new Uint32Array(DIGIT_MASK + 1)
    for (let i = 0; i < bits.length; i++) {
      if (shift > 0 || bits[i] >>> DIGIT_BITS === found) counts[(bits[i] >>> shift) & DIGIT_MASK]++
      if (i % ENTRIES_PER_TICK === 0) job.tick()
    }
    let digit = 0
    while (counts[digit] <= below) below -= counts[digit++]
    found = (found << DIGIT_BITS) | digit
  }
  return new Float32Array(Uint32Array.of(found).buffer)[0]
}

const bitsOf = (values: Float32Array) =>
  new Uint32Array(values.buffer, values.byteOffset, values.length)

/** Each edge's rank from 1, averaged over ties, divided by the number of edges. */
function replaceByRanks(weights: Float32Array, copies: number, job: Job): void {
  const order = ascendingOrder(weights, job)
  for (let first = 0, next = 0; first < order.length; first = next) {
    const tied = weights[order[first]]
    while (next < order.length && weights[order[next]] === tied) next++
    // These are the edges ranked first / copies + 1 to next / copies.
    const rank = (first + copies + next) / 2 / order.length
    for (let i = first; i < next; i++) {
      weights[order[i]] = rank
      if (i % ENTRIES_PER_TICK === 0) job.tick(i / order.length)
    }
  }
}

/** A radix sort, which can be cancelled: positive floats are in the order of their bits. */
function ascendingOrder(weights: Float32Array, job: Job): Uint32Array {
  const bits = bitsOf(weights)
  let order: Uint32Array | undefined
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const starts = new Uint32Array(DIGIT_MASK + 2)
    for (let i = 0; i < bits.length; i++) starts[((bits[i] >>> shift) & DIGIT_MASK) + 1]++
    for (let digit = 0; digit <= DIGIT_MASK; digit++) starts[digit + 1] += starts[digit]
    const sorted = new Uint32Array(bits.length)
    for (let i = 0; i < bits.length; i++) {
      const entry = order ? order[i] : i
      sorted[starts[(bits[entry] >>> shift) & DIGIT_MASK]++] = entry
      if (i % ENTRIES_PER_TICK === 0) job.tick()
    }
    order = sorted
  }
  return order!
}
