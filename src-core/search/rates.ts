// How communities change the background: in a layer, a pair in communities k and l links at Ω[k, l]
// times its background rate. Its log-likelihood gains log Ω for each link, and 1 − Ω for each expected.
import type { Layer } from '../background/background'
import { logGamma } from '../base/vectors'

/** `cohesive`: each community has its own rate within, and all share one between. `mixed`: any Ω. */
export type Structure = 'cohesive' | 'mixed'

/** Past this many communities a node weighs only those that it links to, so they must be cohesive. */
export const MOST_MIXED = 32

/** Links, and expected links, in both orders: within each community, or between each two if mixed. */
export interface Counts {
  links: Float64Array
  expected: Float64Array
}

export interface Rates {
  /** What a link, and an expected one, adds to the log-likelihood beyond what it would between communities. */
  onLink: Float64Array
  onExpected: Float64Array
  /** In nats: the layer's gain in log-likelihood, and the cost of describing its rates. */
  gain: number
  cost: number
  /** The rates within communities and between them, each taken together. */
  within: number
  between: number
  counts: Counts
}

/** A rate is (links + 2) / (expected + 2 / prior): its prior counts as two links, so none is zero. */
const PRIOR_LINKS = 2

const shrunk = (links: number, expected: number, prior: number) =>
  (Math.max(0, links) + PRIOR_LINKS) / (Math.max(0, expected) + PRIOR_LINKS / prior)

/**
 * Against a sample of pairs, Poisson's likelihood would reward groups that avoid the pairs drawn
 * without bound. The links are then cases and those pairs controls, and a case has odds of s·Ω, s being
 * `sampling`. As s falls to 0 this is Poisson's again.
 */
function termsAt(rate: number, { noise, sampling }: Layer) {
  const odds = sampling ? Math.log1p(sampling * rate) - Math.log1p(sampling) : 0
  return {
    onLink: (Math.log(rate) - odds) / noise,
    onExpected: (sampling ? -odds / sampling : 1 - rate) / noise,
  }
}

/** In nats, for links and expected links that are counted in both orders. */
const gainBy = (terms: ReturnType<typeof termsAt>, links: number, expected: number) =>
  (links * terms.onLink + expected * terms.onExpected) / 2

export const gainAt = (rate: number, links: number, expected: number, layer: Layer) =>
  gainBy(termsAt(rate, layer), links, expected)

export function estimateRates(structure: Structure, counts: Counts, layer: Layer): Rates {
  const { noise } = layer
  /** BIC's charge for a rate that this many links, counted once, decide. */
  const costOf = (links: number) => Math.log(1 + Math.max(0, links) / noise) / 2

  const { links, expected } = counts
  const cohesive = structure === 'cohesive'
  const diagonalStep = cohesive ? 1 : Math.sqrt(links.length) + 1
  let [inside, expectedInside, costInside] = [0, 0, 0]
  for (let at = 0; at < links.length; at += diagonalStep) {
    inside += links[at]
    expectedInside += expected[at]
    costInside += costOf(links[at] / 2)
  }
  const [outside, expectedOutside] = [layer.observed - inside, layer.expected - expectedInside]
  const within = shrunk(inside, expectedInside, 1)
  const between = shrunk(outside, expectedOutside, 1)

  const base = termsAt(between, layer)
  const [onLink, onExpected] = [links.slice(), expected.slice()]
  let [gain, cost] = [0, 0]
  for (let at = 0; at < links.length; at++) {
    const terms = termsAt(shrunk(links[at], expected[at], cohesive ? within : 1), layer)
    onLink[at] = terms.onLink - base.onLink
    onExpected[at] = terms.onExpected - base.onExpected
    gain += gainBy(terms, links[at], expected[at])
    if (!cohesive) cost += costOf(links[at] / 2)
  }
  return {
    onLink,
    onExpected,
    gain: cohesive ? gain + gainBy(base, outside, expectedOutside) : gain,
    // A mixed Ω has each rate between two communities twice.
    cost: cohesive ? costInside : (cost + costInside) / 2,
    within,
    between,
    counts,
  }
}

const LOG_GAMMA_HALF = logGamma(0.5)

/** The log-probability of a labelling with these group sizes, over Jeffreys' prior on their shares. */
export function logLabelPrior(sizes: ArrayLike<number>): number {
  let [terms, total] = [0, 0]
  for (let k = 0; k < sizes.length; k++) {
    if (sizes[k] > 0) terms += logGamma(sizes[k] + 0.5) - LOG_GAMMA_HALF
    total += sizes[k]
  }
  return terms + logGamma(sizes.length / 2) - logGamma(total + sizes.length / 2)
}
