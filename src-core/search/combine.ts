// One partition from many fits, and how far they agree with it and with each other.
import { agreement } from '../base/agreement'
import type { Job } from '../base/job'
import { groupSizes, labelCount, lookUp, meet, pluralities } from '../base/labels'
import type { Random } from '../base/random'
import type { Stability } from '../base/results'
import { indices, mean } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { allocate, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'
import { LANES } from '../linalg/panels'
import { rowsOf, sumOfRows } from '../linalg/rows'
import type { Refined } from './chain'
import { communitiesOf } from './multilevel'
import { aggregate } from './coarsening'

/** Two fits cannot outvote each other. */
export const QUORUM = 3

/**
 * The median of cohesive partitions, counted along edges: an edge inside a community scores the
 * number of fits that keep its ends together, less a bare majority of them.
 */
export function consensus(graph: Graph, fits: Int32Array[], random: Random, job: Job): Int32Array {
  if (fits.length < QUORUM) return fits[0]
  return scoped(() => {
    // Nodes that no fit parts can be taken as one.
    const atoms = fits.reduce(meet)
    const size = labelCount(atoms)
    const nothing = allocate(Float32Array, graph.nodeCount * LANES)
    const whole = {
      size: graph.nodeCount,
      links: [rowsOf({ ...graph, weights: undefined })],
      pairs: [],
      width: 1,
      masses: nothing,
      fields: nothing,
    }
    const network = aggregate(whole, atoms, size, job)
    scoped(() => {
      const width = Math.ceil(fits.length / LANES)
      const labels = allocate(Int32Array, size * width * LANES)
      fits.forEach((fit, f) => {
        for (let i = 0; i < fit.length; i++) labels[atoms[i] * width * LANES + f] = fit[i]
      })
      // Unused lanes always agree.
      const majority = width * LANES - fits.length + (fits.length >> 1) + 1
      const workload = { rows: size, cost: 4 * width * network.links[0].neighbours.length }
      runKernel('weighByAgreement', workload, [sumOfRows(network.links)!, labels, width, majority])
    })
    return lookUp(atoms, communitiesOf(network, 0, random, job))
  })
}

export type Voter = Pick<Refined, 'labels' | 'confidence'>

/** A voter's communities go by the name of the one in `reference` that holds most of each. */
function renamed({ labels, confidence }: Voter, reference: Int32Array): Voter {
  return { labels: lookUp(labels, pluralities(labels, reference).holder), confidence }
}

/** Each node's likeliest community of `reference`, over all the voters. */
export function vote(reference: Int32Array, voters: Voter[]): Int32Array {
  const ballots = voters.map((voter) => renamed(voter, reference))
  const count = labelCount(reference)
  const totals = new Float64Array(count)
  return reference.map((best, i) => {
    // A voter gives c to its choice and (1 − c) / (K − 1) to each other, so only the difference
    // counts.
    for (const { labels, confidence } of ballots) {
      totals[labels[i]] += confidence[i] - elsewhere(confidence[i], count)
    }
    for (const { labels } of ballots) if (totals[labels[i]] > totals[best]) best = labels[i]
    for (const { labels } of ballots) totals[labels[i]] = 0
    return best
  })
}

/** A voter's doubt is spread evenly over the communities that it did not choose. */
const elsewhere = (confidence: number, count: number) => (1 - confidence) / Math.max(1, count - 1)

/** The probability of each node's community, averaged over the voters. */
export function confidenceIn(labels: Int32Array, voters: Voter[]): Float32Array {
  const count = labelCount(labels)
  const total = new Float32Array(labels.length)
  for (const voter of voters) {
    const { labels: chosen, confidence } = renamed(voter, labels)
    for (let i = 0; i < total.length; i++) {
      total[i] += chosen[i] === labels[i] ? confidence[i] : elsewhere(confidence[i], count)
    }
  }
  for (let i = 0; i < total.length; i++) total[i] /= voters.length
  return total
}

/**
 * The mean adjusted Rand index between fits. A pair counts 0 if either has one community. A single
 * fit scores 1, unless it has one community.
 */
export function meanAgreement(fits: Int32Array[]): number {
  const divided = fits.map((labels) => labels.some((label) => label !== labels[0]))
  if (fits.length === 1) return Number(divided[0])
  // Each with the next few, which is as good as all pairs at a part of the cost.
  const pairs = indices(fits.length).flatMap((f) =>
    indices(Math.min(4, f)).map((back) => [f, f - 1 - back]),
  )
  const scores = pairs.map(([f, g]) =>
    divided[f] && divided[g] ? agreement(fits[f], fits[g]).ari : 0,
  )
  return Math.max(0, mean(scores))
}

/** A community's stability is its Jaccard overlap with its best match in each fit (Hennig, 2007). */
export function stabilityOf(labels: Int32Array, fits: Int32Array[]): Stability {
  const sizes = groupSizes(labels)
  const overlaps = fits.map((fit) => {
    const { holder, held } = pluralities(labels, fit)
    const own = groupSizes(fit)
    return sizes.map((size, k) => held[k] / (size + own[holder[k]] - held[k]))
  })
  const communities = sizes.map((_, k) => mean(overlaps.map((overlap) => overlap[k])))
  return { overall: meanAgreement(fits), communities }
}
