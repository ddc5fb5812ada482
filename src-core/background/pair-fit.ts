// Fits rate(i, j) = θ_from[i]·θ_to[j]·Π rates[class of (i, j)] by iterative proportional scaling. Sums
// over all pairs are taken over a weighted sample of them. Without direction the two θ are one.
import type { Job } from '../base/job'
import { sum } from '../base/vectors'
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
  /** How many links a class's starting rate counts as: ½·links / sampled pairs. */
  strength: number
}

export interface PairRates {
  from: Float64Array
  to: Float64Array
  /** For each factor. */
  rates: Float64Array[]
}

export interface Fitting {
  /** Exactly this many, settled or not. */
  steps?: number
  fixedTheta?: boolean
}

const MOST_STEPS = 40
/** In nats a link: a step that gains less changes no rate by much more than 0.1%. */
const SETTLED = 1e-6
/** θ has settled when a step's mean (change / standard error)² over the nodes is below this. */
const THETA_SETTLED = 0.01

export function classified(
  pairs: PairList & Partial<Classified>,
  factors: PairFactor[],
): Classified {
  const { from, to, classes = [] } = pairs
  const added = factors.map((factor) => classesOf(from, to, factor))
  return { ...pairs, classes: [...classes, ...added] }
}

function classesOf(from: Int32Array, to: Int32Array, factor: PairFactor): Int32Array {
  const classes = new Int32Array(from.length)
  if (factor.classCount === 1) return classes
  for (let at = 0; at < classes.length; at++) classes[at] = factor.classOf(from[at], to[at])
  return classes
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

/** Where each pair reads a table: at one code, or at two for the θ of both its ends. */
type Codes = [Int32Array, Int32Array?]

/** A table with an entry for each code. */
interface Lookup {
  codes: Codes
  table: Float64Array
}

function scaleBy(values: Float32Array, codes: Int32Array, table: Float64Array): void {
  for (let at = 0; at < values.length; at++) values[at] *= table[codes[at]]
}

/** Each pair's weight times its rate, over as many factors as have rates. */
export function weightedRates(pairs: Classified, { from, to, rates }: PairRates): Float32Array {
  const values = timesEnds(pairs, from, to)
  rates.forEach((own, f) => scaleBy(values, pairs.classes[f], own))
  return values
}

function timesEnds({ from, to, weights }: PairList, near: Float64Array, far: Float64Array) {
  const values = new Float32Array(weights.length)
  for (let at = 0; at < values.length; at++) values[at] = weights[at] * near[from[at]] * far[to[at]]
  return values
}

/** The values' totals by code, after rescaling them in the same pass. */
function totalsOf(values: Float32Array, codes: Codes, count: number, scale?: Lookup): Float64Array {
  const totals = new Float64Array(count)
  const [first, second] = codes
  if (scale) scaleAndAdd(values, scale.codes[0], scale.codes[1], scale.table, first, second, totals)
  else for (const own of codes) addUp(values, own!, totals)
  return totals
}

function addUp(values: Float32Array, codes: Int32Array, totals: Float64Array): void {
  for (let at = 0; at < values.length; at++) totals[codes[at]] += values[at]
}

/** Scales by the ratios at codes `a` and `b`, and adds to the totals at `c` and `d`. */
function scaleAndAdd(
  values: Float32Array,
  a: Int32Array,
  b: Int32Array | undefined,
  ratios: Float64Array,
  c: Int32Array,
  d: Int32Array | undefined,
  totals: Float64Array,
): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at] * ratios[a[at]] * (b ? ratios[b[at]] : 1)
    values[at] = value
    totals[c[at]] += value
    if (d) totals[d[at]] += value
  }
}

export function fitPairs(
  data: PairData,
  start: PairRates,
  job: Job,
  fitting: Fitting = {},
): PairRates {
  const { factors, directed, links, sample, strength } = data
  const expected = weightedRates(sample, start)
  /** The last step's ratios, which reach `expected` in the next step's pass. */
  let pending: Lookup | undefined

  /** One set of parameters, which each pair reads at these codes. */
  const part = (
    prior: Float64Array,
    codesOf: (pairs: Classified) => Codes,
    fit: PairFactor['fit'],
  ) => {
    const codes = codesOf(sample)
    const rates = prior.slice()
    let observed: Float64Array | undefined
    return {
      rates,
      /** Returns about twice the gain in log-likelihood. */
      step(): number {
        job.tick()
        observed ??= totalsOf(links.weights, codesOf(links), rates.length)
        const current = totalsOf(expected, codes, rates.length, pending)
        const best = fit({ links: observed, expected: current, rates, prior, strength })
        pending = { codes, table: moveToward(best, rates, codes.length > 1) }
        return gainOf(pending.table, observed)
      },
    }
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

  const least = fitting.steps ? -Infinity : SETTLED * sum(links.weights)
  let thetaGain = Infinity
  for (let left = (fitting.steps ?? MOST_STEPS) - 1; ; left--) {
    const gain = sum(parts.map((own) => own.step()))
    if (left === 0 || (gain < least && thetaGain < THETA_SETTLED * start.from.length)) break
    thetaGain = fitting.fixedTheta ? 0 : sum(thetas.map((own) => own.step()))
  }
  return { from: thetas[0].rates, to: thetas.at(-1)!.rates, rates: parts.map(({ rates }) => rates) }
}

/**
 * Moves the rates, and returns by what ratios. When both ends of a pair move at once, a share s of the
 * step leaves 1 − s(1 + λ) of an error in log θ, for λ an eigenvalue of the walk on the expected links.
 * Nearly all lie in [0, 1], where s = ⅔ leaves a third at most.
 */
function moveToward(best: Float64Array, rates: Float64Array, bothEnds: boolean): Float64Array {
  const ratios = new Float64Array(rates.length)
  for (let at = 0; at < rates.length; at++) {
    const ratio = best[at] && best[at] / rates[at]
    ratios[at] = bothEnds ? Math.cbrt(ratio * ratio) : ratio
    rates[at] *= ratios[at]
  }
  return ratios
}

/** Σ links·(ratio − mean ratio)². What all the ratios share only passes between θ and the factors. */
function gainOf(ratios: Float64Array, observed: Float64Array): number {
  let [links, first, second] = [0, 0, 0]
  for (let at = 0; at < ratios.length; at++) {
    const change = ratios[at] - 1
    links += observed[at]
    first += observed[at] * change
    second += observed[at] * change * change
  }
  return links && second - (first * first) / links
}
