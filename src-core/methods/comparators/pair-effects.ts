// PCABM's pair factor exp(γᵀzᵢⱼ), where zᵢⱼ holds 1{i and j share a level} for each covariate.
// With rᶜ = exp(γᶜ) it is Π_c (1 + (rᶜ − 1)·zᵢⱼᶜ): a sum, over the subsets S of the covariates, of
// Π_{c∈S} (rᶜ − 1) for the pairs that agree on all of S. So sums over pairs need only group counts.
import { Matrix, solve } from 'ml-matrix'
import { usageError } from '../../base/errors'
import type { Job } from '../../base/job'
import { groupSizes } from '../../base/labels'
import { sum } from '../../base/vectors'
import { crossFactors } from '../../graph/columns'
import type { Factor } from '../../graph/dataset'
import type { Task } from '../method'

export interface PairEffects {
  gamma: number[]
  /** exp(γᵀzᵢⱼ). */
  factor(i: number, j: number): number
  /** The factor is the sum of `coefficient` over the terms in which i and j have the same code. */
  terms: (Factor & { coefficient: number })[]
}

const MOST_COVARIATES = 6
const NEWTON_STEPS = 100

const has = (subset: number, c: number) => (subset >> c) & 1

/** γ̂ maximises the likelihood with all nodes in one community, as Huang and Feng's does. */
export function estimatePairEffects({ graph, covariates }: Task, job: Job): PairEffects {
  if (covariates.length > MOST_COVARIATES) {
    throw usageError(
      `PCABM takes at most ${MOST_COVARIATES} covariates, not ${covariates.length}.`,
      'Net out fewer columns, or choose another method.',
    )
  }
  const { nodeCount, offsets, neighbours, weights } = graph
  const patternOf = (i: number, j: number) => {
    let pattern = 0
    for (let c = 0; c < covariates.length; c++) {
      if (covariates[c].codes[i] === covariates[c].codes[j]) pattern |= 1 << c
    }
    return pattern
  }
  const groupings = Array.from({ length: 2 ** covariates.length }, (_, subset) => {
    job.tick()
    return crossFactors(
      covariates.filter((_, c) => has(subset, c)),
      nodeCount,
    )
  })
  const links = groupings.map(() => 0)
  for (let i = 0; i < nodeCount; i++) {
    if (i % 4096 === 0) job.tick()
    for (let at = offsets[i]; at < offsets[i + 1]; at++) {
      links[patternOf(i, neighbours[at])] += weights ? weights[at] : 1
    }
  }
  const gamma = fitGamma(links, pairsByPattern(groupings), 2 * graph.edgeCount)
  const factors = groupings.map((_, pattern) => factorAt(gamma, pattern))
  const terms = groupings.map((grouping, subset) => ({
    ...grouping,
    coefficient: gamma.reduce((all, value, c) => all * (has(subset, c) ? Math.expm1(value) : 1), 1),
  }))
  return { gamma, factor: (i, j) => factors[patternOf(i, j)], terms }
}

const factorAt = (gamma: number[], pattern: number) =>
  Math.exp(sum(gamma.map((value, c) => value * has(pattern, c))))

/** Ordered pairs that agree on exactly each subset, by inclusion and exclusion. */
function pairsByPattern(groupings: Factor[]): number[] {
  const pairs = groupings.map(({ codes }) => sum(groupSizes(codes).map((n) => n * (n - 1))))
  for (let bit = 1; bit < pairs.length; bit *= 2) {
    for (const subset of pairs.keys()) if (!(subset & bit)) pairs[subset] -= pairs[subset | bit]
  }
  return pairs
}

/** Damped Newton steps. One more link, spread evenly over all pairs, keeps γ̂ finite. */
function fitGamma(links: number[], pairs: number[], linkCount: number): number[] {
  const shares = (values: number[]) => values.map((value) => value / sum(values))
  const [linkShares, pairShares] = [shares(links), shares(pairs)]
  const observed = shares(linkShares.map((share, p) => share + pairShares[p] / linkCount))
  const within = (weights: number[], c: number, d = c) =>
    sum(weights.map((weight, pattern) => weight * has(pattern, c) * has(pattern, d)))

  let gamma = new Array<number>(Math.log2(links.length)).fill(0)
  for (let iteration = 0; iteration < NEWTON_STEPS && gamma.length > 0; iteration++) {
    const fitted = shares(pairs.map((count, pattern) => count * factorAt(gamma, pattern)))
    const means = gamma.map((_, c) => within(fitted, c))
    const score = means.map((mean, c) => within(observed, c) - mean)
    const information = means.map((a, c) => means.map((b, d) => within(fitted, c, d) - a * b))
    const step = solve(new Matrix(information), Matrix.columnVector(score), true).getColumn(0)
    const longest = Math.max(...step.map(Math.abs))
    gamma = gamma.map((value, c) => value + step[c] / Math.max(1, longest))
    if (longest < 1e-9) break
  }
  return gamma
}
