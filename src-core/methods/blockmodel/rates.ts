// How communities change the background: in a layer, a pair in communities k and l links at
// Ω[k, l] times its background rate.
import { sum } from '../../base/vectors'
import { trace, type Tally } from './tally'

/** Estimates Ω from a layer's tally. */
export type Structure = (tally: Tally) => Float64Array

/** How many links' worth of pull a rate feels toward its prior. */
const PRIOR_LINKS = 2

const shrunk = (links: number, expected: number, prior: number) =>
  (links + PRIOR_LINKS) / (expected + PRIOR_LINKS / prior)

/** The rates within communities and between them, each taken together. */
export function overallRates({ links, expected }: Tally): { within: number; between: number } {
  return {
    within: shrunk(trace(links), trace(expected), 1),
    between: shrunk(sum(links) - trace(links), sum(expected) - trace(expected), 1),
  }
}

/** Each community has its own rate within, and all share one between. */
export const assortative: Structure = (tally) => {
  const { within, between } = overallRates(tally)
  const step = Math.sqrt(tally.links.length) + 1
  return tally.links.map((links, at) =>
    at % step ? between : shrunk(links, tally.expected[at], within),
  )
}

export const unconstrained: Structure = ({ links, expected }) =>
  links.map((count, at) => shrunk(count, expected[at], 1))

/**
 * The nearest rates under which each layer's link probabilities are one matrix B plus a constant,
 * by weighted least squares. Left free, the layers could each number the communities differently.
 */
export function additive(
  rates: Float64Array[],
  tallies: Tally[],
  densities: number[],
): Float64Array[] {
  const observed = rates.map((own, c) => own.map((rate) => rate * densities[c]))
  const weights = observed.map((own, c) => {
    return own.map((chance, at) => chance && tallies[c].expected[at] / densities[c] / chance)
  })
  let offsets = densities
  let shared: Float64Array = observed[0]
  for (let round = 0; round < 10; round++) {
    shared = shared.map((_, at) => {
      const total = sum(weights.map((own) => own[at]))
      return total && sum(weights.map((own, c) => own[at] * (observed[c][at] - offsets[c]))) / total
    })
    offsets = weights.map((own, c) => {
      return sum(own.map((weight, at) => weight * (observed[c][at] - shared[at]))) / (sum(own) || 1)
    })
  }
  // Where the model is wrong it may call a link impossible, and one link would then outweigh the rest.
  return rates.map((own, c) => {
    return own.map((rate, at) =>
      densities[c] ? Math.max(rate / 4, (shared[at] + offsets[c]) / densities[c]) : 1,
    )
  })
}

export function rateCount(structure: Structure, communities: number): number {
  const free = (communities * (communities + 1)) / 2
  return structure === assortative ? Math.min(free, communities + 1) : free
}

/** A pair's log-likelihood is `onEdge` for each link, plus `onPair` times its background rate. */
export interface Couplings {
  onEdge: Float64Array
  onPair: Float64Array
}

/** Links are Bernoulli draws where a layer's `density` is given, and Poisson counts where it is 0. */
export function couplingsOf(rates: Float64Array, density: number): Couplings {
  if (density === 0) return { onEdge: rates.map(Math.log), onPair: rates.map((rate) => -rate) }
  const logNoLink = rates.map((rate) => Math.log(Math.max(1e-4, 1 - rate * density)))
  return {
    onEdge: rates.map((rate, at) => Math.log(Math.min(rate, 1 / density)) - logNoLink[at]),
    onPair: logNoLink.map((value) => value / density),
  }
}

export function logLikelihood({ links, expected }: Tally, { onEdge, onPair }: Couplings): number {
  return sum(links.map((count, at) => count * onEdge[at] + expected[at] * onPair[at])) / 2
}

/** The log-probability of a labelling with these group sizes. */
export function logLabelPrior(sizes: ArrayLike<number>): number {
  const total = sum(sizes)
  return sum(Array.from(sizes, (size) => (size > 0 ? size * Math.log(size / total) : 0)))
}
