// The factor f(d) of distance (Expert, Evans, Blondel and Lambiotte, 2011). log f is linear between
// knots at quantiles of the links' lengths, since steps would leave structure behind. Pairs at one
// place, and pairs with a missing coordinate, each have a rate of their own.
import { indices } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { fitEachClass, type ClassTotals, type PairFactor } from './pair-factor'
import { Guide } from './pair-guide'
import type { RateRange } from './pair-sample'
import { straightDistance, type Space } from './space'

export const [MISSING, TIED, BEYOND, FIRST_KNOT] = [0, 1, 2, 3]
/** Classes from one knot to the next, enough for f to be all but level within each. */
const STEPS = 16
const MOST_SPANS = 20
/** With fewer links between two knots, f would follow their noise. */
const LEAST_LINKS = 50
/** Further knots, at these quantiles: the last span would otherwise hold few links and most pairs. */
const TAIL = [0.98, 0.993, 0.998]
const MOST_MEASURED = 200_000
const SCALINGS = 40
const GUIDE_CELLS = 4096

export class DistanceFactor implements PairFactor {
  readonly classCount: number
  /** Straight distances, from the shortest link that has a length to the longest. */
  readonly knots: Float64Array
  /** The lengths of a sample of the links, ascending. */
  readonly lengths: Float64Array
  private readonly guide: Guide

  constructor(
    readonly space: Space,
    graph: Graph,
  ) {
    const { sample, longest } = linkLengths(space.points, graph)
    this.lengths = sample
    const positive = sample.filter((length) => length > 0)
    const spans = Math.min(MOST_SPANS, Math.ceil(positive.length / LEAST_LINKS))
    const tail = TAIL.filter((share) => (1 - share) * positive.length >= LEAST_LINKS / 2)
    const shares = [...indices(spans).map((span) => span / spans), ...tail]
    const lengths = Float64Array.of(...shares.map((share) => quantile(positive, share)), longest)
    // Rounding makes equal distances differ, as 0.3 − 0.2 and 0.2 − 0.1 do.
    this.knots = lengths.filter((length, k) => length > (k ? lengths[k - 1] * (1 + 1e-9) : 0))
    this.guide = new Guide(this.knots, GUIDE_CELLS)
    this.classCount = FIRST_KNOT + STEPS * Math.max(0, this.knots.length - 1) + 1
  }

  classOf(i: number, j: number): number {
    return this.classAt(straightDistance(this.space.points, i, j))
  }

  classAt(distance: number): number {
    const { knots } = this
    if (!(distance > 0)) return distance === 0 ? TIED : MISSING
    const last = knots.length - 1
    if (last < 0 || distance > knots[last] * (1 + 2e-9)) return BEYOND
    if (distance <= knots[0] || last === 0) return FIRST_KNOT
    const k = this.guide.spanOf(distance, last - 1)
    const along = Math.min(1, (distance - knots[k]) / (knots[k + 1] - knots[k]))
    return FIRST_KNOT + STEPS * k + ((STEPS * along + 0.5) | 0)
  }

  /** The least and the greatest rate between two distances. */
  range(rates: Float64Array, nearest: number, farthest: number): RateRange {
    const first = this.classAt(nearest)
    const last = this.classAt(farthest)
    let least = Math.min(rates[first], rates[last])
    let most = Math.max(rates[first], rates[last])
    if (first === BEYOND || first === MISSING || last === TIED) return { least, most }
    const end = last === BEYOND ? this.classCount - 1 : last
    const next = FIRST_KNOT + STEPS * Math.ceil(Math.max(0, first - FIRST_KNOT) / STEPS)
    for (let at = next; at <= end; at += STEPS) {
      least = Math.min(least, rates[at])
      most = Math.max(most, rates[at])
    }
    return { least, most }
  }

  /**
   * Generalised iterative scaling. A class a share t of the way from knot k to the next counts 1 − t
   * toward k and t toward k + 1, and its log rate is interpolated likewise.
   */
  fit(totals: ClassTotals): Float64Array {
    const { links, expected, rates, prior, strength } = totals
    const fitted = fitEachClass(totals)
    fitted.set(rates.subarray(FIRST_KNOT), FIRST_KNOT)
    fitted[BEYOND] = 0
    const observed = this.byKnot(links)
    for (let scaling = 0; scaling < SCALINGS && this.knots.length > 0; scaling++) {
      const current = this.byKnot(
        expected.map((value, at) => value && (value * fitted[at]) / rates[at]),
      )
      const logs = current.map((total, k) => {
        const at = FIRST_KNOT + STEPS * k
        return Math.log((observed[k] + strength) / (total / fitted[at] + strength / prior[at]))
      })
      for (let step = 0; step < this.classCount - FIRST_KNOT; step++) {
        const [k, along] = [Math.floor(step / STEPS), (step % STEPS) / STEPS]
        fitted[FIRST_KNOT + step] = Math.exp(logs[k] + (along && along * (logs[k + 1] - logs[k])))
      }
    }
    return fitted
  }

  private byKnot(values: Float64Array): Float64Array {
    const totals = new Float64Array(this.knots.length + 1)
    for (let step = 0; step < this.classCount - FIRST_KNOT; step++) {
      const [k, along] = [Math.floor(step / STEPS), (step % STEPS) / STEPS]
      totals[k] += (1 - along) * values[FIRST_KNOT + step]
      totals[k + 1] += along * values[FIRST_KNOT + step]
    }
    return totals.subarray(0, -1)
  }
}

export const quantile = (sorted: Float64Array, share: number) =>
  sorted[Math.floor(share * (sorted.length - 1))]

function linkLengths(points: Float64Array, { nodeCount, edgeCount, offsets, neighbours }: Graph) {
  const step = Math.ceil(edgeCount / MOST_MEASURED)
  const sample: number[] = []
  let [longest, met] = [0, 0]
  for (let i = 0; i < nodeCount; i++) {
    for (let edge = offsets[i]; edge < offsets[i + 1] && neighbours[edge] < i; edge++) {
      const length = straightDistance(points, i, neighbours[edge])
      if (length > longest) longest = length
      if (length >= 0 && met++ % step === 0) sample.push(length)
    }
  }
  return { sample: Float64Array.from(sample).sort(), longest }
}
