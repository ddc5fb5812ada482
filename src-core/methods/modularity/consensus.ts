// Modularity at one resolution finds communities of one scale. We look at a range of them and keep
// the partition that agrees best with the rest, so a scale wins by persisting.
import { agreement } from '../../base/agreement'
import type { Job } from '../../base/job'
import { labelCount, lumpSmallest } from '../../base/labels'
import type { Random } from '../../base/random'
import type { CountScores } from '../../base/results'
import { bestBy, sum } from '../../base/vectors'
import { scoped } from '../../linalg/heap'
import type { Background } from '../blockmodel/background'
import { LARGE_GRAPH } from '../blockmodel/layers'
import { overallRates } from '../blockmodel/rates'
import { pooled, tallyLayers, trace, type Tally } from '../blockmodel/tally'
import { maximiseModularity } from './multilevel'
import { networkOf } from './network'

export interface Consensus {
  labels: Int32Array
  /** At every resolution tried, from coarse to fine. */
  partitions: Int32Array[]
  /** How much a link in each layer says about communities, relative to the most telling layer. */
  layerWeights: number[]
  selection?: CountScores
}

const RESOLUTIONS = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((step) => 2 ** (step / 3))
/** Matrices over communities keep this many, with the smallest taken as one. */
export const MOST_TALLIED = 1000
const LEAST_LAYER_WEIGHT = 0.05

export function modularity(tallies: Tally[]): number {
  const { links, expected } = pooled(tallies)
  return (trace(links) - trace(expected)) / sum(links)
}

export function tallyLargest(background: Background, labels: Int32Array, job: Job): Tally[] {
  const lumped = lumpSmallest(labels, MOST_TALLIED)
  return tallyLayers(background, lumped, labelCount(lumped), job)
}

export function findConsensus(background: Background, random: Random, job: Job): Consensus {
  const large = background.layering.graph.edgeCount > LARGE_GRAPH
  const learning = large || background.layers.length === 1 ? 0 : 0.15
  const layerWeights = learning
    ? learnLayerWeights(background, random, job.part(0, learning))
    : background.layers.map(() => 1)
  const resolutions = large ? [1] : RESOLUTIONS
  const partitions = scoped(() => {
    const network = networkOf(background, layerWeights, job)
    const parts = job.part(learning, 1).split(large ? 1 : 2 * resolutions.length)
    return resolutions.map((resolution) => {
      const first = maximiseModularity(network, resolution, random, parts())
      return large ? first : maximiseModularity(network, resolution, random, parts(), first)
    })
  })
  if (large) return { labels: partitions[0], partitions, layerWeights }

  // A partition's vote falls away with its modularity, so that dust and single lumps have no say.
  const votes = partitions.map(
    (labels) => Math.max(0, modularity(tallyLargest(background, labels, job))) ** 4,
  )
  const family = 'modularity'
  const scored = partitions.map((labels) => {
    const support = sum(partitions.map((other, i) => votes[i] * agreement(labels, other).ari))
    return { labels, count: labelCount(labels), score: support / (sum(votes) || 1) }
  })
  const best = bestBy(scored, ({ score }) => score)
  const candidates = [...new Set(scored.map(({ count }) => count))]
    .sort((a, b) => a - b)
    .map((count) => {
      const score = Math.max(...scored.filter((own) => own.count === count).map((own) => own.score))
      return { count, family, score }
    })
  const selection = {
    criterion: 'Agreement across resolutions',
    candidates,
    chosen: { count: best.count, family },
  }
  return { labels: best.labels, partitions, layerWeights, selection }
}

/** Under the planted partition model a link is worth the log of its rates within and between. */
function learnLayerWeights(background: Background, random: Random, job: Job): number[] {
  let weights = background.layers.map(() => 1)
  const parts = job.split(3)
  for (let round = 0; round < 3; round++) {
    const labels = scoped(() =>
      maximiseModularity(networkOf(background, weights, job), 1, random, parts()),
    )
    const worth = tallyLargest(background, labels, job)
      .map(overallRates)
      .map(({ within, between }) => Math.log(within / between))
    const most = Math.max(...worth)
    if (most > 0) weights = worth.map((value) => Math.max(LEAST_LAYER_WEIGHT, value / most))
  }
  return weights
}
