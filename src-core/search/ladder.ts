// Steps 1 and 2, propose and combine, by modularity: many independent fits at each of a ladder of
// resolutions, and the consensus of each rung.
import { hasLowRank, type Background } from '../background/background'
import { tally } from '../background/expected'
import type { Job } from '../base/job'
import { labelCount, lumpSmallest } from '../base/labels'
import type { Random } from '../base/random'
import { bestBy, indices, sum } from '../base/vectors'
import { scoped } from '../kernels/heap'
import type { Budget } from './budget'
import { refine } from './chain'
import { consensus, meanAgreement } from './combine'
import { mergeDown } from './merge'
import { communitiesOf } from './multilevel'
import { networkOf } from './network'
import { enoughDescents } from './repeats'
import type { Proposal } from './score'

export interface Ladder {
  rungs: Proposal[]
  /** Each layer's weight: its log(ω/ω′), over the greatest of any layer. */
  worth: number[]
  /** How far the first few fits disagreed, from 0 to 1. */
  doubt: number
}

/** Resolutions are 2^(step/2), and span 1/8 to 4 at least, given rungs enough. */
const [LOWEST_STEP, LEAST_TOP_STEP] = [-6, 4]
/** The least weight of a layer, since a pilot fit may be wrong about it. */
const LEAST_WORTH = 0.05
/** Matrices over communities keep this many, with the smallest taken as one. */
const MOST_MERGED = 1000

/**
 * Against links spread over the whole graph, modularity merges groups of under √(edges/resolution)
 * links, so larger graphs start higher. A background of distance expects them near, and has no such limit.
 */
const topFor = (background: Background) =>
  hasLowRank(background) ? Math.sqrt(background.graph.edgeCount) / 50 : 1

export function climbDown(
  background: Background,
  budget: Budget,
  random: Random,
  job: Job,
): Ladder {
  const { graph } = background
  const { worth, resolution } = pilot(background, budget, random, job.part(0, 0.1))
  const all = resolutionsFrom(Math.max(resolution, topFor(background)), budget.rungs)

  const { descents, doubt } = scoped(() => {
    const network = networkOf(background, worth, job)
    return enoughDescents({ background, network, budget, random }, all, job.part(0.1, 0.8))
  })
  const combining = job.part(0.8, 1).split(descents[0].length)
  const rungs = descents[0].map((_, rung): Proposal => {
    const fits = descents.map((own) => own[rung])
    const start = consensus(graph, fits, random, combining())
    return {
      structure: 'cohesive',
      start,
      fits: fits.slice(0, budget.voters),
      agreement: meanAgreement(fits),
    }
  })
  return { rungs: rungs.filter(({ start }) => labelCount(start) > 1), worth, doubt }
}

/** At most `rungs` of them, falling evenly on a log scale but for the one nearest 1, which is 1. */
function resolutionsFrom(highest: number, rungs: number): number[] {
  const top = Math.max(Math.min(LEAST_TOP_STEP, rungs - 2), Math.ceil(2 * Math.log2(highest)))
  const stride = Math.ceil((top - LOWEST_STEP + 1) / rungs)
  const steps = indices(Math.floor((top - LOWEST_STEP) / stride) + 1).map(
    (rung) => top - rung * stride,
  )
  const nearest = bestBy(top > 0 ? steps.slice(1) : steps, (step) => -Math.abs(step))
  return steps.map((step) => (step === nearest ? 1 : 2 ** (step / 2)))
}

/**
 * Modularity is the likelihood of the planted partition model, with rates ω within and ω′ between,
 * if a link is worth log(ω/ω′) and the resolution is (ω − ω′)/log(ω/ω′) (Newman, 2016). So fit,
 * estimate both, and repeat.
 */
function pilot(background: Background, budget: Budget, random: Random, job: Job) {
  let worth = background.layers.map(() => 1)
  let resolution = 1
  const nextJob = job.split(budget.pilots)
  for (let round = 0; round < budget.pilots; round++) {
    const part = nextJob()
    const labels = scoped(() =>
      communitiesOf(networkOf(background, worth, part), resolution, random, part, budget),
    )
    const { rates } = refine(background, labels, 'cohesive', 0, random, part)
    const logRatios = rates.map(({ within, between }) => Math.log(within / between))
    const most = Math.max(...logRatios)
    if (!(most > 0)) break
    // The weights come only from fits at resolution 1: finer ones fit noise, alike in every layer.
    if (resolution === 1) worth = logRatios.map((value) => Math.max(LEAST_WORTH, value / most))
    const overLinks = (values: number[]) =>
      sum(values.map((value, c) => value * background.layers[c].observed))
    const estimate =
      overLinks(rates.map(({ within, between }) => within - between)) / overLinks(logRatios)
    resolution = Math.max(1, estimate || 1)
  }
  return { worth, resolution }
}

/** The `most` coarsest rungs that have communities enough, merged down to the count. */
export function mergedRungs(
  background: Background,
  { rungs, worth }: Ladder,
  count: number,
  most: number,
  job: Job,
): Proposal[] {
  const merged = (labels: Int32Array) => {
    const lumped = lumpSmallest(labels, MOST_MERGED)
    return mergeDown(lumped, tally(background, lumped, labelCount(lumped), job, worth), count)
  }
  return rungs
    .filter(({ start }) => labelCount(start) >= count)
    .sort((a, b) => labelCount(b.start) - labelCount(a.start))
    .slice(-most)
    .map((rung) => {
      const fits = rung.fits.map(merged)
      return { ...rung, start: merged(rung.start), fits, agreement: meanAgreement(fits) }
    })
}
