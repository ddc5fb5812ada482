// The edge weights an analysis works with.
import { inputError, NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import type { AnalysisOptions } from '../methods/options'

const ENTRIES_PER_TICK = 1 << 16
const DIGIT_BITS = 16
const DIGIT_MASK = (1 << DIGIT_BITS) - 1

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
): Rescaling {
  if (scale === 'rank') return { chosen: null, apply: replaceByRanks }
  if (scale === 'raw') return { chosen: null, apply: () => {} }
  const { chosen, rescale } =
    scale === 'log' ? { chosen: null, rescale: Math.log1p } : chooseScale(weights)
  return {
    chosen,
    apply(values, _copies, job) {
      for (let i = 0; i < values.length; i++) {
        values[i] = rescale(values[i])
        if (i % ENTRIES_PER_TICK === 0) job.tick(i / values.length)
      }
    },
  }
}

function chooseScale(weights: Float32Array) {
  const median = weights.slice().sort()[weights.length >> 1]
  return {
    chosen: { scale: 'log-median', sentence: 'The weights were taken as log(1 + w / median).' },
    rescale: (weight: number) => Math.log1p(weight / median),
  }
}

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
  const bits = new Uint32Array(weights.buffer, weights.byteOffset, weights.length)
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
