// A factor of a pair's rate. It sorts pairs into classes and has a rate for each, so a new kind of
// covariate needs only to say how.
import type { Factor } from '../graph/dataset'
import type { Graph } from '../graph/graph'

/** What a factor is fitted to. Each array has an entry for each class. */
export interface ClassTotals {
  links: Float64Array
  /** The links expected at `rates`. */
  expected: Float64Array
  rates: Float64Array
  /** A class that shows nothing keeps this rate, which counts as `strength` links. */
  prior: Float64Array
  strength: number
}

export interface PairFactor {
  classCount: number
  classOf(i: number, j: number): number
  /** The rates that fit best. */
  fit(totals: ClassTotals): Float64Array
}

/**
 * Each class's own rate: (links + strength) / (exposure + strength / prior), where the exposure is
 * the links expected at a rate of 1.
 */
export function fitEachClass({ links, expected, rates, prior, strength }: ClassTotals) {
  const best = new Float64Array(rates.length)
  for (let at = 0; at < best.length; at++) {
    if (rates[at] === 0) continue
    best[at] = (links[at] + strength) / (expected[at] / rates[at] + strength / prior[at])
  }
  return best
}

/** Class 1 holds the pairs that share a level. */
export const sharing = ({ codes }: Factor): PairFactor => ({
  classCount: 2,
  classOf: (i, j) => Number(codes[i] === codes[j]),
  fit: fitEachClass,
})

/** Class 1 holds the pairs that this graph links. */
export const linkedIn = ({ offsets, neighbours }: Graph): PairFactor => ({
  classCount: 2,
  classOf(i, j) {
    let [low, high] = [offsets[i], offsets[i + 1]]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (neighbours[middle] === j) return 1
      if (neighbours[middle] < j) low = middle + 1
      else high = middle
    }
    return 0
  },
  fit: fitEachClass,
})

/** A class for each two labels: `a·count + b`, with a ≤ b unless the order matters. */
export const between = (labels: Int32Array, count: number, ordered: boolean): PairFactor => ({
  classCount: count * count,
  classOf(i, j) {
    // By arithmetic, since a branch on the labels would be a guess.
    const swap = ordered ? 0 : (labels[i] - labels[j]) * Number(labels[i] > labels[j])
    return (labels[i] - swap) * count + labels[j] + swap
  },
  // These classes are many and some are tiny, so the prior counts as at least one link.
  fit: (totals) => fitEachClass({ ...totals, strength: Math.max(1, totals.strength) }),
})
