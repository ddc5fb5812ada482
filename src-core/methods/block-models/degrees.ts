// Which block model fits. Given the communities, the two differ only in what they say of degrees. A
// node's degree is Poisson about its cell's mean times some θ. In the plain model θ is 1, or takes a few
// values if there are further communities that differ in degree; in the corrected one it is
// continuous. The best likelihood, less BIC's charge for each parameter, wins.
import type { Background } from '../../background/background'
import { cellsOf } from '../../background/layering'
import { compact, groupSizes, labelCount } from '../../base/labels'
import { bestBy, indices, sum, sumsByCode } from '../../base/vectors'
import { MOST_CLASSES } from '../../search/spectral'

export type DegreeShape = 'even' | 'classes' | 'continuous'

/** A degree and its cell's mean, in units that make its variance its mean. */
interface Count {
  value: number
  mean: number
  /** The log of `poisson` at θ = 1. */
  atOne: number
  /** How many of the sampled nodes have it. */
  nodes: number
}

/** Enough to tell two classes 2½ standard deviations apart from a continuum. */
const MOST_SAMPLED = 3000
/**
 * Once communities are found, a fit with classes is charged ½·log 2 nats a node more. A mixture can
 * imitate any shape of degrees, so only classes that stand clearly apart should win.
 */
const MISFIT = Math.LN2 / 2
const EM_STEPS = 25
const PARETO_TAILS = [1.5, 2, 2.5, 3, 4, 6]

export function fitDegrees(background: Background, labels: Int32Array): DegreeShape {
  const counts = sampleCounts(background, labels)
  const sampled = sum(counts.map(({ nodes }) => nodes))
  if (sampled < 2) return 'even'
  const perParameter = Math.log(sampled) / 2
  const excesses = counts.map(
    ({ value, mean, nodes }) => (nodes * ((value - mean) ** 2 - mean)) / mean ** 2,
  )
  const excess = sum(excesses) / sampled
  const handicap = labelCount(labels) > 1 ? MISFIT * sampled : 0
  const plain = indices(MOST_CLASSES).map((extra) => ({
    shape: extra ? ('classes' as const) : ('even' as const),
    score:
      classLikelihood(counts, extra + 1, excess) - 2 * extra * perParameter - (extra && handicap),
  }))
  const corrected = {
    shape: 'continuous' as const,
    score: continuumLikelihood(counts, excess) - perParameter,
  }
  return bestBy([...plain, corrected], ({ score }) => score).shape
}

function sampleCounts(background: Background, labels: Int32Array): Count[] {
  const { degrees, layers } = background
  const cells = cellsOf(labels, background)
  const sizes = groupSizes(cells, compact(cells))
  const totals = sumsByCode(degrees, cells, sizes.length)
  const noise = sum(layers.map((layer) => layer.noise * layer.observed)) / sum(degrees)
  const sampled = Math.min(MOST_SAMPLED, cells.length)
  const counts = new Map<string, Count>()
  for (let place = 0; place < sampled; place++) {
    const i = Math.floor((place * cells.length) / sampled)
    if (sizes[cells[i]] === 1) continue
    const [value, mean] = [degrees[i] / noise, totals[cells[i]] / sizes[cells[i]] / noise]
    const key = `${degrees[i]} ${cells[i]}`
    const nodes = 1 + (counts.get(key)?.nodes ?? 0)
    counts.set(key, { value, mean, atOne: value - mean + value * Math.log(mean / value), nodes })
  }
  return [...counts.values()]
}

/** Poisson(value; θ·mean) / Poisson(value; value). */
function poisson({ value, mean, atOne }: Count, theta: number, logTheta: number): number {
  return Math.exp(atOne + value * logTheta - (theta - 1) * mean) + 1e-300
}

/** A mixture of this many values of θ, by EM from values spread to the variance `excess`. */
function classLikelihood(counts: Count[], classes: number, excess: number): number {
  const spread = Math.sqrt(Math.min(1, Math.max(0, excess)))
  let shares = new Float64Array(classes).fill(1 / classes)
  let thetas = shares.map((_, k) => Math.exp((spread * (2 * k + 1 - classes)) / 2))
  for (let step = 0; ; step++) {
    const { likelihood, weights, values, means } = expectation(counts, shares, thetas)
    if (step === EM_STEPS || classes === 1) return likelihood
    shares = weights.map((weight) => weight / sum(weights))
    thetas = values.map((value, k) => value / means[k])
  }
}

/** The E step: each class's share of the counts, of their values and of their means. */
function expectation(counts: Count[], shares: Float64Array, thetas: Float64Array) {
  const [weights, values, means] = indices(3).map(() => shares.map(() => 1e-9))
  const joint = new Float64Array(shares.length)
  const logs = thetas.map(Math.log)
  let likelihood = 0
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i]
    let total = 0
    for (let k = 0; k < joint.length; k++) {
      total += joint[k] = shares[k] * poisson(count, thetas[k], logs[k])
    }
    likelihood += count.nodes * Math.log(total)
    for (let k = 0; k < joint.length; k++) {
      const weight = (count.nodes * joint[k]) / total
      weights[k] += weight
      values[k] += weight * count.value
      means[k] += weight * count.mean
    }
  }
  return { likelihood, weights, values, means }
}

/** θ is log-normal, gamma, uniform or Pareto with mean 1, whichever fits best. */
function continuumLikelihood(counts: Count[], excess: number): number {
  const variance = Math.log(1 + Math.max(1e-6, excess))
  // The densities are of x = log θ.
  const grid = indices(141).map((step) => ((step - 60) / 10) * Math.sqrt(variance))
  const spreads = [0.5, 0.7, 1, 1.4].map((factor) => factor * variance)
  const densities = [
    ...spreads.map((v) => grid.map((x) => Math.exp(-((x + v / 2) ** 2) / (2 * v)))),
    ...spreads.map((v) => grid.map((x) => Math.exp((x + 1 - Math.exp(x)) / v))),
    ...spreads.map((v) =>
      grid.map((x) => (Math.abs(Math.exp(x) - 1) < Math.sqrt(3 * v) ? Math.exp(x) : 0)),
    ),
    ...PARETO_TAILS.flatMap((tail) =>
      [1, 1.1, 1.2].map((stretch) => {
        const least = Math.log(stretch * (1 - 1 / tail))
        return grid.map((x) => (x < least ? 0 : Math.exp(-tail * x)))
      }),
    ),
  ]
  const thetas = Float64Array.from(grid, Math.exp)
  const table = counts.map((count) => thetas.map((theta, g) => poisson(count, theta, grid[g])))
  const likelihoods = densities.map((density) => {
    const total = sum(density)
    const logs = table.map((row, i) => {
      let chance = 0
      for (let g = 0; g < row.length; g++) chance += density[g] * row[g]
      return counts[i].nodes * Math.log(chance / total)
    })
    return sum(logs) || -Infinity
  })
  return Math.max(...likelihoods)
}
