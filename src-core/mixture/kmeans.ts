import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { bestBy, indices } from '../base/vectors'
import { allocate, copyToHeap, scoped } from '../kernels/heap'
import { prepareKernel, runKernel } from '../kernels/calls'
import { Points, sampleColumns, type Columns } from './points'

export interface KMeansFit {
  labels: Int32Array
  /** One row per cluster. */
  centres: Float64Array
  /** The sum of squared distances to the nearest centre. */
  inertia: number
}

/** Each point's squared distance from its nearest centre, and their sum. */
interface Nearest {
  distances: Float32Array
  total: number
}

const SEARCH_POINTS = 20_000
const MOST_ITERATIONS = 60
const TOLERANCE = 1e-4

/** Lloyd's algorithm from the best of several k-means++ starts, which are compared on a sample. */
export function kMeans(
  columns: Columns,
  count: number,
  starts: number,
  random: Random,
  job: Job,
): KMeansFit {
  return scoped(() => {
    const points = new Points(columns)
    const sampled = sampleColumns(columns, Math.max(SEARCH_POINTS, 50 * count), random)
    const sample = sampled === columns ? points : new Points(sampled)
    const fits = Array.from({ length: starts }, (_, start) => {
      job.tick(start / starts)
      return lloyd(sample, seedCentres(sample, count, random), job)
    })
    const best = bestBy(fits, ({ inertia }) => -inertia)
    return { ...lloyd(points, best.centres, job), labels: points.labels.slice() }
  })
}

/** Fills the points' labels and squared distances. Returns [size, Σx] per centre, then the inertia. */
function assignToCentres(points: Points, centres: ArrayLike<number>): Float64Array {
  const { quads, quadCount: rows, dimension, labels, scores } = points
  const count = centres.length / dimension
  const workload = { rows, cost: rows * dimension * (count + 4), sums: count * (dimension + 1) + 1 }
  return scoped(() => {
    const onHeap = copyToHeap(Float32Array, centres)
    const parameters = [quads, points.count, dimension, onHeap, count, labels, scores]
    return runKernel('nearestCentres', workload, parameters)
  })
}

function lloyd(points: Points, start: Float64Array, job: Job): Omit<KMeansFit, 'labels'> {
  const { dimension } = points
  let centres = start
  let previous = Infinity
  for (let iteration = 1; ; iteration++) {
    job.tick()
    const sums = assignToCentres(points, centres)
    const inertia = sums[sums.length - 1]
    if (previous - inertia <= TOLERANCE * inertia || iteration === MOST_ITERATIONS) {
      return { centres, inertia }
    }
    previous = inertia
    centres = centres.map((old, at) => {
      const row = Math.floor(at / dimension) * (dimension + 1)
      return sums[row] > 0 ? sums[row + 1 + (at % dimension)] / sums[row] : old
    })
  }
}

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007): each centre is the best of a few points drawn
 * in proportion to their squared distance from the centres so far.
 */
function seedCentres(points: Points, count: number, random: Random): Float64Array {
  return scoped(() => {
    const { quads, quadCount: rows, dimension, columns } = points
    const centres = new Float64Array(count * dimension)
    const centre = allocate(Float32Array, dimension)
    const room = () => allocate(Float32Array, 4 * rows).subarray(0, points.count)
    const nearest: Nearest = { distances: room().fill(Infinity), total: Infinity }
    const trials = indices(2 + Math.floor(Math.log(count))).map(room)
    const kernel = prepareKernel('nearerCentre', { rows, cost: rows * (dimension + 4), sums: 1 })
    const tryCentreAt = (point: number, trial: number) => {
      const distances = trials[trial]
      centre.set(columns.map((column) => column[point]))
      kernel.run(rows, [quads, points.count, dimension, centre, nearest.distances, distances])
      return { centre: centre.slice(), distances, total: kernel.takeSums()[0] }
    }
    for (let k = 0; k < count; k++) {
      const drawn =
        k === 0 ? [random.below(points.count)] : trials.map(() => drawByDistance(nearest, random))
      const best = bestBy(drawn.map(tryCentreAt), ({ total }) => -total)
      centres.set(best.centre, k * dimension)
      nearest.distances.set(best.distances)
      nearest.total = best.total
    }
    return centres
  })
}

function drawByDistance({ distances, total }: Nearest, random: Random): number {
  let rest = random.next() * total
  let drawn = 0
  while (drawn < distances.length - 1 && rest >= distances[drawn]) rest -= distances[drawn++]
  return drawn
}
