// Step 4, score: what a candidate is worth, and how far to believe it.
import type { Background, Layer } from '../background/background'
import { cellsOf } from '../background/layering'
import { agreement } from '../base/agreement'
import { groupSizes, labelCount, pluralities } from '../base/labels'
import type { Evidence } from '../base/results'
import { bestBy, sum, sumsByCode } from '../base/vectors'
import type { Refined } from './chain'
import { gainAt, type Structure } from './rates'

export interface Proposal {
  structure: Structure
  /** The fits, combined. */
  start: Int32Array
  /** Those that will vote. */
  fits: Int32Array[]
  /** The mean adjusted Rand index between fits. */
  agreement: number
  /** Whether it was drawn from an eigenvalue beyond the noise. */
  standsOut?: boolean
}

/** A proposal, refined. */
export interface Candidate extends Proposal, Refined {
  count: number
  /** The adjusted Rand index between `labels` and `start`: how little refining changed. */
  kept: number
  /** The background that it was refined against. Its saving is always over the one fitted alone. */
  background: Background
}

/** In nats: odds of 20 to 1, since about that many candidates are tried. */
const LEAST_SAVING = 3
/** The adjusted Rand index from which fits count as agreeing: halfway from chance to identity. */
const STEADY = 0.5
/** Partitions this alike are one partition with noise. */
export const SAME = 0.9

export const pays = ({ saving }: Pick<Refined, 'saving'>) => saving > LEAST_SAVING
export const isSteady = (stability: number) => stability >= STEADY

/** `showsInSpectrum`: whether an eigenvalue stands clear of the noise. */
export function evidenceOf(
  candidate: Candidate,
  stability: number,
  showsInSpectrum: boolean,
): Evidence {
  if (candidate.count === 1) return 'none'
  if (pays(candidate)) return isSteady(stability) ? 'strong' : 'weak'
  return showsInSpectrum && isSteady(stability) ? 'weak' : 'none'
}

/**
 * Σ nₖ·log(n / nₖ): the nats needed to state the labels. It orders partitions from coarse to fine.
 */
export function labelCost({ labels }: Pick<Refined, 'labels'>): number {
  return sum(groupSizes(labels).map((size) => size && size * Math.log(labels.length / size)))
}

export const fromCoarseToFine = (candidates: Candidate[]) =>
  candidates
    .map((candidate) => ({ candidate, cost: labelCost(candidate) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ candidate }) => candidate)

export const same = (a: Int32Array, b: Int32Array) => agreement(a, b).ari > SAME

/** Whether two partitions differ only by the covariate, if at all. */
export const sameWithinLevels = (a: Int32Array, b: Int32Array, background: Background) =>
  same(cellsOf(a, background), cellsOf(b, background))

/** Whether they do differ, and by nothing else. */
export const differByLevels = (a: Int32Array, b: Int32Array, background: Background) =>
  sameWithinLevels(a, b, background) && !same(a, b)

/** The saving, discounted by how far independent fits disagree. */
export const support = ({ saving, agreement }: Candidate) => saving * agreement

/** The same, discounted again by how far refining moved it from those fits. */
export const vouchedSaving = (candidate: Candidate) => support(candidate) * candidate.kept

/**
 * Real networks save more at ever finer scales, on detail that the next fit draws differently. So the
 * scale is that of the coarsest candidate whose support is at least max(support × agreement) over all
 * of them: the one-standard-error rule, with 1 − agreement as the relative error. The best supported of
 * those that are the same as that one leads, since it has lost the fewest small communities.
 */
export function bestSupported(candidates: Candidate[]): Candidate | undefined {
  const bar = Math.max(...candidates.map((own) => support(own) * own.agreement))
  const coarsest = fromCoarseToFine(candidates).find((own) => support(own) >= bar)
  const alike = candidates.filter((own) => coarsest && same(own.labels, coarsest.labels))
  return bestBy(alike, support)
}

/** Some links, and those expected in their place. */
type Tier = [links: number, expected: number]

const plus = (a: Tier, b: Tier, sign = 1): Tier => [a[0] + sign * b[0], a[1] + sign * b[1]]

/** The gain in log-likelihood from giving two tiers a rate each, and not one rate. */
function gainApart(a: Tier, b: Tier, layer: Layer): number {
  const gain = (tier: Tier) => {
    // Rounding can leave an empty tier just below zero.
    const [links, expected] = tier.map((total) => Math.max(1e-6, total))
    return gainAt(links / expected, links, expected, layer)
  }
  return gain(a) + gain(b) - gain(plus(a, b))
}

/**
 * Whether each of two nested partitions pays given the other. Pairs lie in three tiers: within a
 * fine group, within a coarse one only, or between. Both must have been scored as cohesive.
 */
export function bothPay(coarse: Refined, fine: Refined, { layers }: Background): boolean {
  const parents = pluralities(fine.labels, coarse.labels).holder
  const count = labelCount(coarse.labels)
  let fineSaving = labelCost(coarse) - labelCost(fine)
  let coarseSaving = -parents.length * Math.log(count)
  layers.forEach((layer, c) => {
    const [own, wider] = [fine, coarse].map(({ rates }) => rates[c].counts)
    const [links, means] = [own.links, own.expected].map((values) =>
      sumsByCode(values, parents, count),
    )
    let middle: Tier = [0, 0]
    for (let k = 0; k < count; k++) {
      const inner: Tier = [links[k], means[k]]
      const rest = plus([wider.links[k], wider.expected[k]], inner, -1)
      fineSaving += gainApart(inner, rest, layer)
      middle = plus(middle, rest)
    }
    const outer: Tier = [layer.observed - sum(wider.links), layer.expected - sum(wider.expected)]
    coarseSaving += gainApart(middle, outer, layer)
  })
  return pays({ saving: fineSaving }) && pays({ saving: coarseSaving })
}
