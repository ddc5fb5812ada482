// Fits rate(i, j) = θ_from[i]·θ_to[j]·Π rates[class of (i, j)] by iterative proportional scaling. Sums
// over all pairs are taken over a weighted sample of them. Without direction the two θ are one.
import type { Job } from '../base/job'
import { sum } from '../base/vectors'
import { copyToHeap, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'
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
/** Roughly what a pass takes for a pair, in SIMD operations. */
const PAIR_COST = 6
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

/** A table with an entry for each code. The second code may have one of its own. */
interface Lookup {
  codes: Codes
  table: Float64Array
  secondTable?: Float64Array
}

const onHeap = ({ from, to, weights, classes }: Classified): Classified => ({
  from: copyToHeap(Int32Array, from),
  to: copyToHeap(Int32Array, to),
  weights: copyToHeap(Float32Array, weights),
  classes: classes.map((own) => copyToHeap(Int32Array, own)),
})

/** Multiplies the values by `scale`, and then totals them by code. They and the codes are on the heap. */
function rescale(values: Float32Array, scale?: Lookup, codes: Partial<Codes> = [], count = 0) {
  return scoped(() => {
    const [a = 0, b = 0] = scale?.codes ?? []
    const [c = 0, d = 0] = codes
    const table = copyToHeap(Float64Array, scale?.table ?? [])
    const second = scale?.secondTable ? copyToHeap(Float64Array, scale.secondTable) : table
    const workload = { rows: values.length, cost: PAIR_COST * values.length, sums: count }
    return runKernel('rescalePairs', workload, [values, a, table, b, second, c, d])
  })
}

/** Multiplies each pair's weight by its rate, over as many factors as have rates. */
function applyRates(pairs: Classified, { from, to, rates }: PairRates): Float32Array {
  rescale(pairs.weights, { codes: [pairs.from, pairs.to], table: from, secondTable: to })
  rates.forEach((table, f) => rescale(pairs.weights, { codes: [pairs.classes[f]], table }))
  return pairs.weights
}

/** The same, on a copy. */
export const weightedRates = (pairs: Classified, rates: PairRates) =>
  scoped(() => applyRates(onHeap(pairs), rates).slice())

export function fitPairs(
  data: PairData,
  start: PairRates,
  job: Job,
  fitting: Fitting = {},
): PairRates {
  return scoped(() =>
    scaleInTurn(
      { ...data, links: onHeap(data.links), sample: onHeap(data.sample) },
      start,
      job,
      fitting,
    ),
  )
}

/** Overwrites the sample's weights. */
function scaleInTurn(data: PairData, start: PairRates, job: Job, fitting: Fitting): PairRates {
  const { factors, directed, links, sample, strength } = data
  const expected = applyRates(sample, start)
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
        observed ??= rescale(links.weights, undefined, codesOf(links), rates.length)
        const current = rescale(expected, pending, codes, rates.length)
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
