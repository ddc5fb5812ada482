// Whether the degrees within each level look like a block model's: one class, a few, or a continuum.
// It reads only a histogram of degrees, so it costs next to nothing on any graph.
import { bestBy, indices, sum } from '../base/vectors'
import { totalDegrees, varianceRatio } from './blockmodel/background'
import { spreadWithin } from './blockmodel/dispersion'
import { cellsOf, type Layering } from './blockmodel/layers'

export interface DegreeShape {
  /** The variance of degrees within levels, over what chance alone would give. */
  dispersion: number
  shape: 'even' | 'classes' | 'continuous' | 'unclear'
}

interface Bin {
  value: number
  nodes: number
}

const MOST_SAMPLED = 100_000
const MOST_CLASSES = 4
/** Levels smaller than this are pooled: alone, they show no shape. */
const LEAST_NODES = 100
/** The dispersion left within classes above which they do not describe the degrees. */
const MOST_LEFT = 1.3
/** In nats. */
const CLEAR_EVIDENCE = 5
/** Classes are taken on trust only when they stand apart: this many nats, and a tenth more a node. */
const STRONG_EVIDENCE = 20

/** In these units a degree's variance equals its mean, as a Poisson count's does. */
function degreesAsCounts(layering: Layering): Float32Array {
  const noise = varianceRatio(layering)
  return totalDegrees(layering.degrees).map((degree) => degree / noise)
}

/** Whether degrees vary by chance alone once both community and level are known. */
export function evenWithin(layering: Layering, labels: Int32Array): boolean {
  return spreadWithin(degreesAsCounts(layering), cellsOf(labels, layering)).even
}

export function degreeShape(layering: Layering): DegreeShape {
  const counts = degreesAsCounts(layering)
  const nodeCount = Math.ceil(counts.length / Math.ceil(counts.length / MOST_SAMPLED))
  const { means, dispersion, even } = spreadWithin(counts, layering.codes)
  if (even) return { dispersion, shape: 'even' }

  const fits = histograms(counts, layering, means).map((bins) => {
    const penalty = Math.log(sum(bins.map((bin) => bin.nodes)))
    const mixtures = indices(MOST_CLASSES).map((extra) => fitClasses(bins, extra + 1))
    const scored = mixtures.map((fit, extra) => ({
      ...fit,
      score: fit.logLikelihood - extra * penalty,
    }))
    return { ...bestBy(scored, ({ score }) => score), bins, penalty }
  })
  const left = sum(fits.map((fit) => fit.left)) / nodeCount
  if (left > MOST_LEFT) return { dispersion, shape: 'continuous' }
  const evidence = sum(
    fits.map(({ score, bins, penalty }) => score - (continuumLikelihood(bins) - penalty / 2)),
  )
  if (evidence < -CLEAR_EVIDENCE) return { dispersion, shape: 'continuous' }
  return { dispersion, shape: evidence > STRONG_EVIDENCE + 0.1 * nodeCount ? 'classes' : 'unclear' }
}

/** One for each large level, and one for the small ones with their differences in mean removed. */
function histograms(
  counts: Float32Array,
  { codes, levelSizes }: Layering,
  means: Float64Array,
): Bin[][] {
  const overall = Math.sqrt(sum(counts) / counts.length)
  const groups = new Map<number, Map<number, Bin>>()
  for (let i = 0; i < counts.length; i += Math.ceil(counts.length / MOST_SAMPLED)) {
    const z = codes[i]
    const small = levelSizes[z] < LEAST_NODES
    // A count's root has a standard deviation of ½ whatever its mean.
    const root = Math.max(0, Math.sqrt(counts[i]) + (small ? overall - Math.sqrt(means[z]) : 0))
    const group = groups.get(small ? -1 : z) ?? new Map<number, Bin>()
    const bin = group.get(Math.round(8 * root)) ?? { value: 0, nodes: 0 }
    bin.value += (root * root - bin.value) / ++bin.nodes
    groups.set(small ? -1 : z, group.set(Math.round(8 * root), bin))
  }
  return [...groups.values()].map((group) => [...group.values()].sort((a, b) => a.value - b.value))
}

/** Relative to the best that any mean could do for this count. */
function poisson(count: number, mean: number): number {
  return Math.exp(count - mean + (count > 0 ? count * Math.log(mean / count) : 0)) + 1e-300
}

const average = (bins: Bin[], value: (bin: Bin) => number) =>
  sum(bins.map((bin) => bin.nodes * value(bin))) / sum(bins.map((bin) => bin.nodes))

/** A Poisson mixture by EM. `left` is Pearson's statistic within the classes. */
function fitClasses(bins: Bin[], count: number): { logLikelihood: number; left: number } {
  const mean = average(bins, ({ value }) => value)
  const spread = Math.sqrt(average(bins, ({ value }) => (value - mean) ** 2)) / mean
  let classes = indices(count).map((k) => {
    return {
      share: 1 / count,
      mean: mean * Math.exp((Math.min(spread, 1) * (2 * k + 1 - count)) / 2),
    }
  })
  for (let iteration = 0; ; iteration++) {
    const joint = bins.map(({ value }) =>
      classes.map((own) => own.share * poisson(value, own.mean) + 1e-300),
    )
    const members = classes.map((_, k) => {
      return bins.map(({ value, nodes }, b) => ({
        value,
        nodes: (nodes * joint[b][k]) / sum(joint[b]),
      }))
    })
    const sizes = members.map((own) => sum(own.map((bin) => bin.nodes)))
    if (iteration === 60) {
      const pearson = classes.map(
        (own, k) =>
          sizes[k] * average(members[k], ({ value }) => (value - own.mean) ** 2 / own.mean),
      )
      const logLikelihood = sum(bins.map(({ nodes }, b) => nodes * Math.log(sum(joint[b]))))
      return { logLikelihood, left: sum(pearson) }
    }
    classes = members.map((own, k) => {
      return {
        share: sizes[k] / sum(sizes),
        mean: Math.max(
          1e-9,
          average(own, ({ value }) => value),
        ),
      }
    })
  }
}

/** Poisson counts whose means are log-normal, gamma or Pareto, whichever fits best. */
function continuumLikelihood(bins: Bin[]): number {
  const mean = average(bins, ({ value }) => value)
  const excess = Math.max(
    1e-6,
    (average(bins, ({ value }) => (value - mean) ** 2) - mean) / mean ** 2,
  )
  const variance = Math.log(1 + excess)
  // The densities are of x = log(a node's mean / the overall mean).
  const grid = indices(281).map((step) => ((step - 120) / 20) * Math.sqrt(variance))
  const logNormal = grid.map((x) => Math.exp(-((x + variance / 2) ** 2) / (2 * variance)))
  const gamma = grid.map((x) => Math.exp((x + 1 - Math.exp(x)) / excess))
  const paretos = [1.5, 1.75, 2, 2.25, 2.5, 3, 4, 6].flatMap((tail) =>
    [1, 1.05, 1.1, 1.2].map((stretch) => {
      const least = Math.log(stretch * (1 - 1 / tail))
      return grid.map((x) => (x < least ? 0 : Math.exp(-tail * x)))
    }),
  )
  const table = bins.map(({ value }) => grid.map((x) => poisson(value, mean * Math.exp(x))))
  const likelihoods = [logNormal, gamma, ...paretos].map((weights) => {
    const density = (b: number) =>
      sum(weights.map((weight, g) => weight * table[b][g])) / sum(weights)
    return sum(bins.map(({ nodes }, b) => nodes * Math.log(density(b)))) || -Infinity
  })
  return Math.max(...likelihoods)
}
