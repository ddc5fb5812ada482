// Expectation–maximisation for one Gaussian mixture of a given count and family.
import type { Job } from '../base/job'
import { packedIndex, whitener } from '../linalg/dense'
import { allocate, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'
import { momentCount, type Family } from './families'
import { meanAndVariance, type Columns, type Points } from './points'

export interface Component {
  weight: number
  mean: Float64Array
  /** A packed lower triangle in the full families, the diagonal in the others. */
  covariance: Float64Array
}

export interface Mixture {
  family: Family
  components: Component[]
  /** The least variance along each coordinate. */
  floor: Float64Array
}

export interface MixtureFit {
  mixture: Mixture
  logLikelihood: number
}

/** Leaves of one hub embed identically, and would otherwise earn an infinite likelihood. */
const RELATIVE_FLOOR = 1e-6
/** The gain in log-likelihood per point below which EM stops. */
const TOLERANCE = 1e-5

export function varianceFloor(columns: Columns): Float64Array {
  const variances = columns.map((column) => meanAndVariance(column).variance)
  const least = RELATIVE_FLOOR * Math.max(...variances) || 1e-12
  return Float64Array.from(variances, (variance) => RELATIVE_FLOOR * Math.max(variance, least))
}

/** Ends on an E step, so the points' labels and scores (posteriors) match the mixture returned. */
export function runEm(
  points: Points,
  start: Mixture,
  mostIterations: number,
  job: Job,
): MixtureFit {
  let mixture = start
  let previous = -Infinity
  for (let iteration = 0; ; iteration++) {
    job.tick()
    const sums = expectation(points, mixture)
    const logLikelihood = sums[sums.length - 1]
    if (iteration === mostIterations || logLikelihood - previous < TOLERANCE * points.count) {
      return { mixture, logLikelihood }
    }
    previous = logLikelihood
    const origins = mixture.components.map((component) => component.mean)
    mixture = constrain(componentsFromSums(sums, origins, mixture.family), mixture)
  }
}

/** The unconstrained components of a hard partition, with full covariances. */
export function componentsOfPartition(columns: Columns, labels: Int32Array, count: number) {
  const d = columns.length
  const components = Array.from({ length: count }, () => ({
    weight: 0,
    mean: new Float64Array(d),
    covariance: new Float64Array(momentCount('full', d)),
  }))
  // Welford's update, which is exact for clusters far from the origin.
  const step = new Float64Array(d)
  for (let i = 0; i < labels.length; i++) {
    const component = components[labels[i]]
    const { mean, covariance } = component
    const share = 1 / ++component.weight
    for (let a = 0, at = 0; a < d; a++) {
      step[a] = columns[a][i] - mean[a]
      mean[a] += share * step[a]
      for (let b = 0; b <= a; b++, at++) {
        covariance[at] = (1 - share) * (covariance[at] + share * step[a] * step[b])
      }
    }
  }
  return components
}

/** The mixture of a family that lies nearest to unconstrained components. */
export function mixtureFrom(components: Component[], family: Family, floor: Float64Array): Mixture {
  const shaped = components.map((component) => {
    if (family.shape === 'full') return component
    return {
      ...component,
      covariance: floor.map((_, a) => component.covariance[packedIndex(a, a)]),
    }
  })
  return constrain(shaped, { family, floor })
}

function constrain(free: Component[], { family, floor }: Omit<Mixture, 'components'>): Mixture {
  const total = free.reduce((sum, component) => sum + component.weight, 0)
  const pooled = new Float64Array(free[0].covariance.length)
  for (const { weight, covariance } of free) {
    for (let at = 0; at < pooled.length; at++) pooled[at] += (weight / total) * covariance[at]
  }
  const components = free.map(({ weight, mean, covariance: own }) => {
    // Too few points cannot support a covariance of their own.
    const covariance = (family.shared || weight <= floor.length ? pooled : own).slice()
    for (let a = 0; a < floor.length; a++) {
      const at = family.shape === 'full' ? packedIndex(a, a) : a
      covariance[at] = Math.max(0, covariance[at]) + floor[a]
    }
    if (family.shape === 'spherical') covariance.fill(meanAndVariance(covariance).mean)
    return { weight: Math.max(weight / total, 1e-30), mean, covariance }
  })
  return { family, components, floor }
}

function expectation(points: Points, { family, components, floor }: Mixture): Float64Array {
  const { quads, quadCount: rows, dimension: d, labels, scores } = points
  const full = family.shape === 'full'
  const size = 1 + d + momentCount(family.shape, d)
  const count = components.length
  return scoped(() => {
    const packed = allocate(Float32Array, count * size)
    components.forEach(({ weight, mean, covariance }, k) => {
      const white = full ? whitener(covariance, floor) : covariance.map((v) => 1 / Math.sqrt(v))
      let constant = Math.log(weight) - (d / 2) * Math.log(2 * Math.PI)
      for (let a = 0; a < d; a++) constant += Math.log(white[full ? packedIndex(a, a) : a])
      packed[k * size] = constant
      packed.set(mean, k * size + 1)
      packed.set(white, k * size + 1 + d)
    })
    const sums = count * size + 1
    const workload = {
      rows,
      cost: rows * count * (2 * size + 12),
      sums,
      scratch: sums + count * (d + 1),
    }
    const parameters = [quads, points.count, d, packed, count, Number(full), labels, scores]
    return runKernel('mixtureStep', workload, parameters)
  })
}

/** The sums are taken about the previous means, which keeps them accurate in single precision. */
function componentsFromSums(sums: Float64Array, origins: Float64Array[], { shape }: Family) {
  const d = origins[0].length
  const size = 1 + d + momentCount(shape, d)
  return origins.map((origin, k): Component => {
    const weight = sums[k * size]
    const scale = weight > 1e-6 ? 1 / weight : 0
    const mean = new Float64Array(d)
    const covariance = new Float64Array(size - 1 - d)
    const first = k * size + 1
    for (let a = 0, at = 0; a < d; a++) {
      const shift = scale * sums[first + a]
      mean[a] = Math.fround(origin[a]) + shift
      for (let b = shape === 'full' ? 0 : a; b <= a; b++, at++) {
        covariance[at] = scale * (sums[first + d + at] - shift * sums[first + b])
      }
    }
    return { weight, mean, covariance }
  })
}
