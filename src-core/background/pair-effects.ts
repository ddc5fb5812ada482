// The effects of a pair model, given the communities. Their intervals come from a jackknife over
// nodes: the model is fitted again without each of several groups of them in turn. On a large graph
// the groups overlap (the delete-d jackknife of Shao and Wu, 1989), which leaves far fewer pairs to fit.
import type { Job } from '../base/job'
import { groupSizes, singletons } from '../base/labels'
import { Random } from '../base/random'
import { Z_95, type Effect } from '../base/results'
import { gather, indices, mean, sum, sumsByCode } from '../base/vectors'
import type { Factor } from '../graph/dataset'
import { DistanceFactor, quantile } from './distance'
import { between, type PairFactor } from './pair-factor'
import {
  classified,
  fitPairs,
  weightedRates,
  withFactors,
  type Classified,
  type PairData,
  type PairRates,
} from './pair-fit'
import type { PairModel } from './pair-model'
import { ratiosByLevel } from './ratio-effect'

/** A refit starts close to its answer. All take as many steps, so that they differ only by their nodes. */
const REFIT_STEPS = 5
/**
 * A refit without a share s of the nodes keeps (1 − s)² of the pairs. s is raised until all the
 * refits together keep about this many.
 */
const MOST_REFITTED = 4e6
/** The highest s. */
const MOST_LEFT_OUT = 0.6

type Interval = Pick<Effect, 'estimate' | 'low' | 'high'>

/** With no `groups`, the intervals have no width. */
export function pairEffects(
  model: PairModel,
  communities: PairFactor,
  groups: number,
  job: Job,
): Effect[] {
  const { covariates, pairCovariates = [] } = model.task
  if (covariates.length + pairCovariates.length === 0) return []
  const [data, start] = withFactors(model.data, model.fitted, [communities])
  job.tick()
  const fitted = fitPairs(data, start, job)
  const overlap = overlapFor(groups, data.sample.from.length)
  const nextJob = job.split(groups)
  const refits = groupsOf(fitted.from.length, groups, overlap).map((group) => {
    const [links, sample] = [data.links, data.sample].map((pairs) => without(pairs, group))
    return fitPairs({ ...data, links, sample }, fitted, nextJob(), { steps: REFIT_STEPS })
  })

  function interval(value: (fit: PairRates) => number): Interval {
    const logs = refits.map((fit) => Math.log(value(fit)))
    // (1 − s) / s times the variance of the refits, for s = overlap / groups.
    const variance = (groups / overlap - 1) * mean(logs.map((log) => (log - mean(logs)) ** 2))
    // Student's t with ν = groups − 1 has the quantile z·(1 + (z² + 1) / 4ν), to first order.
    const margin = groups
      ? Z_95 * (1 + (Z_95 ** 2 + 1) / (4 * (groups - 1))) * Math.sqrt(variance)
      : 0
    const estimate = value(fitted)
    return { estimate, low: estimate * Math.exp(-margin), high: estimate * Math.exp(margin) }
  }
  const ratioOf = (f: number) => interval(({ rates }) => rates[f][1] / rates[f][0])
  /** A factor with all its pairs in one class has nothing to compare. */
  const compares = (f: number) => data.sample.classes[f].some((own, _, all) => own !== all[0])

  const effects = [...covariates, ...pairCovariates].flatMap((covariate, f): Effect[] => {
    if (!compares(f)) return []
    const common = { covariate: covariate.name, scale: 'ratio', levelMatrix: null } as const
    const factor = data.factors[f]
    if (factor instanceof DistanceFactor) {
      const curve = curveOf(factor, f, data, model.unit, interval)
      return curve ? [{ ...common, kind: 'distance', ...curve }] : []
    }
    if ('kind' in covariate) return [{ ...common, kind: 'links', ...ratioOf(f) }]
    const levelMatrix = groups ? levelMatrixOf(covariate, f, data, fitted) : null
    return [{ ...common, ...ratioOf(f), levelMatrix }]
  })
  return effects.filter(({ low, high }) => low > 0 && high < Infinity)
}

/** How many of the groups each node is in. */
function overlapFor(groups: number, pairs: number): number {
  const share = Math.min(MOST_LEFT_OUT, 1 - Math.sqrt(MOST_REFITTED / (groups * pairs)))
  return groups ? Math.max(1, Math.round(share * groups)) : 1
}

/** For each group, 1 at its nodes. */
function groupsOf(nodeCount: number, count: number, overlap: number): Uint8Array[] {
  const random = new Random(count)
  const groups = indices(count).map(() => new Uint8Array(nodeCount))
  const firsts = random.shuffle(singletons(nodeCount).map((i) => i % count))
  for (let i = 0; count > 0 && i < nodeCount; i++) {
    for (let joined = 0, group = firsts[i]; joined < overlap; joined++) {
      while (groups[group][i]) group = random.below(count)
      groups[group][i] = 1
    }
  }
  return groups
}

function without({ from, to, weights, classes }: Classified, group: Uint8Array): Classified {
  const places = new Int32Array(from.length)
  let count = 0
  for (let at = 0; at < from.length; at++) {
    places[count] = at
    count += 1 - (group[from[at]] | group[to[at]])
  }
  const kept = places.subarray(0, count)
  return {
    from: gather(from, kept),
    to: gather(to, kept),
    weights: gather(weights, kept),
    classes: classes.map((own) => gather(own, kept)),
  }
}

/** f is scaled so that Σ f(d) over all pairs is the number of links. */
function curveOf(
  factor: DistanceFactor,
  f: number,
  { links, sample }: PairData,
  unit: number,
  interval: (value: (fit: PairRates) => number) => Interval,
) {
  const { knots, lengths, space } = factor
  const straight = lengths[0] === 0 ? [0, ...knots] : [...knots]
  const near = quantile(lengths, 0.1)
  // `far` must exceed `near`, so where the two quantiles tie it is the next length up.
  const long = quantile(lengths, 0.9)
  const far = lengths.find((length) => length >= long && length > near)
  if (far === undefined) return null

  const pairs = sumsByCode(sample.weights, sample.classes[f], factor.classCount)
  const total = unit * sum(links.weights)
  const rateAt = (distance: number) => (fit: PairRates) =>
    (total * fit.rates[f][factor.classAt(distance)]) /
    sum(pairs.map((count, at) => count * fit.rates[f][at]))
  const points = straight.map((distance) => interval(rateAt(distance)))
  const curve = {
    distances: straight.map(space.toUnits),
    rates: points.map(({ estimate }) => estimate),
    low: points.map(({ low }) => low),
    high: points.map(({ high }) => high),
    near: space.toUnits(near),
    far: space.toUnits(far),
  }
  return { ...interval((fit) => rateAt(near)(fit) / rateAt(far)(fit)), curve }
}

/** The links between each two levels, over those expected if sharing one did nothing. */
function levelMatrixOf({ codes, levels }: Factor, f: number, data: PairData, fitted: PairRates) {
  const count = levels.length
  const byLevels = (pairs: Classified, values: Float32Array) => {
    const cells = classified({ ...pairs, classes: [] }, [between(codes, count, true)]).classes[0]
    const totals = sumsByCode(values, cells, count * count)
    return data.directed
      ? totals
      : totals.map((total, at) => total + totals[(at % count) * count + Math.floor(at / count)])
  }
  const rates = fitted.rates.map((own, g) => (g === f ? own.map(() => own[0]) : own))
  const expected = byLevels(data.sample, weightedRates(data.sample, { ...fitted, rates }))
  const own = Int32Array.from(indices(count))
  return ratiosByLevel(
    byLevels(data.links, data.links.weights),
    expected,
    own,
    levels,
    groupSizes(codes),
  )
}
