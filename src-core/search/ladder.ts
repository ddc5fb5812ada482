// Steps 1 and 2, propose and combine, by modularity: many independent fits at each of a ladder of
// resolutions, and the consensus of each rung.
import { hasLowRank, residualNoise, type Background } from '../background/background'
import { tally } from '../background/expected'
import type { Job } from '../base/job'
import { labelCount, lookUp, lumpSmallest } from '../base/labels'
import type { Random } from '../base/random'
import { bestBy, indices, mean, sum } from '../base/vectors'
import { scoped } from '../linalg/heap'
import { budgetFor } from './budget'
import { refine } from './chain'
import { consensus, meanAgreement } from './combine'
import { joinedBySaving } from './join'
import { mergeDown } from './merge'
import { maximiseModularity } from './multilevel'
import { aggregate, networkOf, type WorkingNetwork } from './network'
import { pays, type Proposal } from './score'

export interface Ladder {
  /** From fine to coarse, after the finest with its pieces joined if there is that. */
  rungs: Proposal[]
  /** How much a link in each layer says of communities, relative to the most telling layer. */
  worth: number[]
}

/** Leiden on the whole network, from a start or from singletons. */
type Improve = (resolution: number, start: Int32Array | undefined, job: Job) => Int32Array

/** Resolutions are 2^(step/2), and always span 1/8 to 4. */
const [LOWEST_STEP, LEAST_TOP_STEP] = [-6, 4]
/** No layer is silenced on a pilot's word. */
const LEAST_WORTH = 0.05
/** Matrices over communities keep this many, with the smallest taken as one. */
const MOST_MERGED = 1000

/**
 * Against links spread over the whole graph, modularity merges groups of under √(edges/resolution)
 * links, so larger graphs start higher. A background of distance expects them near, and has no such limit.
 */
const topFor = (background: Background) =>
  hasLowRank(background) ? Math.sqrt(background.graph.edgeCount) / 50 : 1

export function climbDown(background: Background, random: Random, job: Job): Ladder {
  const { graph } = background
  const budget = budgetFor(graph)
  const { worth, resolution } = pilot(background, budget.pilots, random, job.part(0, 0.1))
  const all = resolutionsFrom(Math.max(resolution, topFor(background)), budget.rungs)

  const nextJob = job.part(0.1, 0.8).split(budget.fits + 1)
  const descents = scoped(() => {
    const network = networkOf(background, worth, job)
    const improve: Improve = (at, start, part) =>
      indices(budget.rounds).reduce(
        (last) => maximiseModularity(network, at, random, part, last),
        start,
      )!
    const { resolutions, labels } = scout(background, improve, all, random, nextJob())
    const fits = indices(budget.fits).map((fit) =>
      descent(
        network,
        improve,
        resolutions,
        budget.fullRungs,
        random,
        nextJob(),
        fit ? undefined : labels,
      ),
    )
    const noise = mean(background.layers.map(residualNoise))
    const joined = (pieces: Int32Array) => {
      const whole = joinedBySaving(network, pieces, noise, job)
      // Nodes with few links went to whichever piece was smallest, and are drawn again.
      return refine(background, whole, 'cohesive', 1, random, job).labels
    }
    return budget.joinsPieces ? fits.map((own) => [joined(own[0]), ...own]) : fits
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
  return { rungs: rungs.filter(({ start }) => labelCount(start) > 1), worth }
}

/** At most `rungs` of them, falling evenly on a log scale but for the one nearest 1, which is 1. */
function resolutionsFrom(highest: number, rungs: number): number[] {
  const top = Math.max(LEAST_TOP_STEP, Math.ceil(2 * Math.log2(highest)))
  const stride = Math.ceil((top - LOWEST_STEP + 1) / rungs)
  const steps = indices(Math.floor((top - LOWEST_STEP) / stride) + 1).map(
    (rung) => top - rung * stride,
  )
  const nearest = bestBy(steps.slice(1), (step) => -Math.abs(step))
  return steps.map((step) => (step === nearest ? 1 : 2 ** (step / 2)))
}

/** Goes down to the first rung that pays, or else the last with groups. Finer ones hold only noise, and are slow. */
function scout(
  background: Background,
  improve: Improve,
  resolutions: number[],
  random: Random,
  job: Job,
) {
  let labels = improve(resolutions[0], undefined, job)
  while (resolutions.length > 1 && !pays(refine(background, labels, 'cohesive', 0, random, job))) {
    const coarser = improve(resolutions[1], labels, job)
    if (labelCount(coarser) === 1) break
    labels = coarser
    resolutions = resolutions.slice(1)
  }
  return { resolutions, labels }
}

/** One fit at each of the falling resolutions, each starting from the last. The first may be given. */
function descent(
  network: WorkingNetwork,
  improve: Improve,
  resolutions: number[],
  fullRungs: number,
  random: Random,
  job: Job,
  first?: Int32Array,
): Int32Array[] {
  const period = Math.ceil(resolutions.length / fullRungs)
  const fits: Int32Array[] = []
  for (let rung = 0; rung < resolutions.length; rung += period) {
    const part = job.part(
      rung / resolutions.length,
      Math.min(1, (rung + period) / resolutions.length),
    )
    const last = fits.at(-1)
    const known = last ? (labelCount(last) === 1 ? last : undefined) : first
    const full = known ?? improve(resolutions[rung], last, part)
    fits.push(full)
    if (period === 1) continue
    scoped(() => {
      let [level, labels] = [network, full]
      for (const resolution of resolutions.slice(rung + 1, rung + period)) {
        level = aggregate(level, labels, labelCount(labels), part)
        labels = maximiseModularity(level, resolution, random, part)
        fits.push(lookUp(fits.at(-1)!, labels))
      }
    })
  }
  return fits
}

/**
 * Modularity is the likelihood of the planted partition model, with rates ω within and ω′ between,
 * if a link is worth log(ω/ω′) and the resolution is (ω − ω′)/log(ω/ω′) (Newman, 2016). So fit,
 * estimate both, and repeat.
 */
function pilot(background: Background, rounds: number, random: Random, job: Job) {
  let worth = background.layers.map(() => 1)
  let resolution = 1
  const nextJob = job.split(rounds)
  for (let round = 0; round < rounds; round++) {
    const part = nextJob()
    const labels = scoped(() =>
      maximiseModularity(networkOf(background, worth, part), resolution, random, part),
    )
    const { rates } = refine(background, labels, 'cohesive', 0, random, part)
    const logRatios = rates.map(({ within, between }) => Math.log(within / between))
    const most = Math.max(...logRatios)
    if (!(most > 0)) break
    // Finer fits follow the noise, in which every layer is worth the same.
    if (resolution === 1) worth = logRatios.map((value) => Math.max(LEAST_WORTH, value / most))
    const overLinks = (values: number[]) =>
      sum(values.map((value, c) => value * background.layers[c].observed))
    const estimate =
      overLinks(rates.map(({ within, between }) => within - between)) / overLinks(logRatios)
    resolution = Math.max(1, estimate || 1)
  }
  return { worth, resolution }
}

/** The coarsest rungs that have communities enough, merged down to the count. */
export function mergedRungs(
  background: Background,
  { rungs, worth }: Ladder,
  count: number,
  job: Job,
): Proposal[] {
  const merged = (labels: Int32Array) => {
    const lumped = lumpSmallest(labels, MOST_MERGED)
    return mergeDown(lumped, tally(background, lumped, labelCount(lumped), job, worth), count)
  }
  return rungs
    .filter(({ start }) => labelCount(start) >= count)
    .sort((a, b) => labelCount(b.start) - labelCount(a.start))
    .slice(-budgetFor(background.graph).counts)
    .map((rung) => {
      const fits = rung.fits.map(merged)
      return { ...rung, start: merged(rung.start), fits, agreement: meanAgreement(fits) }
    })
}
