// A background is the network expected if there were no communities. It states that network in one
// form, from which the search multiplies vectors and prices moves without knowing what was netted out.
import type { Job } from '../base/job'
import type { Effect } from '../base/results'
import type { Graph } from '../graph/graph'

/**
 * Some of the links, among which communities may have rates of their own. Node i is expected to have
 *
 *   near[i]·mixing[zᵢ, zⱼ]·far[j] + pairs[i, j]
 *
 * of them to another node j, z being the level: a term of low rank, and a sparse one.
 */
export interface Layer {
  /** On the heap, as `pairs` is. */
  links: Graph
  near: Float32Array
  far: Float32Array
  /** L×L by rows. */
  mixing: Float64Array
  pairs?: Graph
  /** The links there are, and those expected. Both count each pair of nodes in both orders. */
  observed: number
  expected: number
  /** A link's variance over its mean: below 1 where a large share of the pairs are linked. */
  noise: number
  /** Where `pairs` is a sample, the variance that this adds: about links / pairs drawn. */
  sampling?: number
}

export interface Background {
  /** Every link, on the heap, with weights rescaled to vary as counts do. */
  graph: Graph
  /** If so, there are two layers: each node's outgoing links, and its incoming ones. */
  directed: boolean
  /** Each node's degree, or strength. */
  degrees: Float32Array
  /** Each node's level, on the heap. */
  codes: Int32Array
  levelCount: number
  layers: Layer[]
  /** Whether each node has its own tendency to link. If not, degree is evidence of communities. */
  correctsDegree: boolean
  /**
   * log P(links | no communities), less the cost of the background's parameters, up to a constant.
   */
  logLikelihood: number
  /**
   * The same background fitted together with these communities, so that it does not absorb their
   * links. With `wholly`, all nodes of a community and level divide their links between the layers in
   * the same proportions: α = ∞ in splits.ts.
   */
  refit(labels: Int32Array, job: Job, wholly?: boolean): Background
  /** What each thing netted out does to a pair's links, given these communities. */
  effects(labels: Int32Array, job: Job, withIntervals?: boolean): Effect[]
}

/** Log-likelihoods are divided by the noise, which would be 0 in a complete graph. */
export const LEAST_NOISE = 0.05

/** Whether a number for each node and each column of the low-rank term fits in 64 MB. */
export const isNarrow = (nodeCount: number, columns: number) =>
  columns <= 8 || nodeCount * columns <= 2 ** 24

export const hasLowRank = ({ layers }: Background) =>
  layers.some(({ mixing }) => mixing.some(Boolean))

/** The variance of links less expected links, over their mean. */
export const residualNoise = ({ noise, sampling = 0 }: Layer) => noise + sampling
