// Fits rate(i, j) = θ_from[i]·θ_to[j]·Π rates[class of (i, j)] by iterative proportional scaling. Sums
// over all pairs are taken over a weighted sample of them. Without direction the two θ are one.
import type { Job } from '../base/job'
import { sum, sumsByCode } from '../base/vectors'
import { fitEachClass, type PairFactor } from './pair-factor'
import type { PairList } from './pair-list'

/** Pairs, with their class in each factor. */
export interface Classified extends PairList {
  classes: Int32Array[]
}

export interface PairData {
  factors: PairFactor[]
  directed: boolean
  links: Classified
  sample: Classified
  /** Half a sampled pair's worth of links: what a class's starting rate counts as. */
  strength: number
}

export interface PairRates {
  from: Float64Array
  to: Float64Array
  /** For each factor. */
  rates: Float64Array[]
}

export interface Fitting {
  steps?: number
  fixedTheta?: boolean
}

const MOST_STEPS = 40
/** In nats a link: a step that gains less changes no rate by much more than 0.1%. */
const SETTLED = 1e-6

export function classified(
  pairs: PairList & Partial<Classified>,
  factors: PairFactor[],
): Classified {
  const { from, to, classes = [] } = pairs
  const added = factors.map((factor) => {
    const own = new Int32Array(from.length)
    for (let at = 0; at < own.length; at++) own[at] = factor.classOf(from[at], to[at])
    return own
  })
  return { ...pairs, classes: [...classes, ...added] }
}

/** The same data and rates with more factors, which start at 1. */
export function withFactors(
  data: PairData,
  start: PairRates,
  factors: PairFactor[],
): [PairData, PairRates] {
  const [links, sample] = [data.links, data.sample].map((pairs) => classified(pairs, factors))
  const rates = factors.map(({ classCount }) => new Float64Array(classCount).fill(1))
  return [
    { ...data, factors: [...data.factors, ...factors], links, sample },
    { ...start, rates: [...start.rates, ...rates] },
  ]
}

function scaleBy(values: Float32Array, codes: Int32Array, table: Float64Array): void {
  for (let at = 0; at < values.length; at++) values[at] *= table[codes[at]]
}

/** Each pair's weight times its rate, over as many factors as have rates. */
export function weightedRates(pairs: Classified, { from, to, rates }: PairRates): Float32Array {
  const values = pairs.weights.slice()
  scaleBy(values, pairs.from, from)
  scaleBy(values, pairs.to, to)
  rates.forEach((own, f) => scaleBy(values, pairs.classes[f], own))
  return values
}

export function fitPairs(
  data: PairData,
  start: PairRates,
  job: Job,
  fitting: Fitting = {},
): PairRates {
  const { factors, directed, links, sample, strength } = data
  const expected = weightedRates(sample, start)

  /** One set of parameters, which each pair reads at each of these codes. */
  const part = (
    prior: Float64Array,
    codes: (pairs: Classified) => Int32Array[],
    fit: PairFactor['fit'],
  ) => {
    const totals = (values: Float32Array, pairs: Classified) =>
      codes(pairs)
        .map((own) => sumsByCode(values, own, prior.length))
        .reduce((a, b) => a.map((value, at) => value + b[at]))
    const observed = totals(links.weights, links)
    const self = {
      rates: prior,
      /** Returns about twice the gain in log-likelihood. */
      step(): number {
        job.tick()
        const { rates } = self
        const best = fit({
          links: observed,
          expected: totals(expected, sample),
          rates,
          prior,
          strength,
        })
        // When both ends of a pair are rescaled at once, each takes half of the step.
        const halved = codes(sample).length > 1
        const ratios = best.map(
          (rate, at) => rate && (halved ? Math.sqrt(rate / rates[at]) : rate / rates[at]),
        )
        for (const own of codes(sample)) scaleBy(expected, own, ratios)
        self.rates = rates.map((rate, at) => rate * ratios[at])
        return sum(ratios.map((ratio, at) => observed[at] * (ratio - 1) ** 2))
      },
    }
    return self
  }
  const parts = factors.map((factor, f) =>
    part(
      start.rates[f],
      ({ classes }) => [classes[f]],
      (totals) => factor.fit(totals),
    ),
  )
  const thetas = directed
    ? [
        part(start.from, ({ from }) => [from], fitEachClass),
        part(start.to, ({ to }) => [to], fitEachClass),
      ]
    : [part(start.from, ({ from, to }) => [from, to], fitEachClass)]

  const moving = fitting.fixedTheta ? parts : [...parts, ...thetas]
  const least = SETTLED * sum(links.weights)
  for (let step = 0; step < (fitting.steps ?? MOST_STEPS); step++) {
    if (sum(moving.map((own) => own.step())) < least) break
  }
  return { from: thetas[0].rates, to: thetas.at(-1)!.rates, rates: parts.map(({ rates }) => rates) }
}
