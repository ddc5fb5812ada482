// The last step of every comparator: k-means on the leading eigenvectors.
import type { Job } from '../../base/job'
import type { EigenRequest } from '../../linalg/eigensolver'
import type { Operator } from '../../linalg/operators'
import { kMeans, type KMeansFit } from '../../mixture/kmeans'
import { firstElbow } from '../elbow'
import { spectrumOf } from '../embedding'
import type { Embedded, Embedding, Task } from '../method'
import { warnIfReduced } from '../reduced'

const SCREE = 20
const STARTS = 10
const CLEAR_GAP = 3

export interface Clusters extends KMeansFit {
  count: number
  embedded: Embedded
}

/** The first eigenvalue is the overall density and would be an elbow by itself, so it is set aside. */
const elbowOf = (values: number[]) => 1 + firstElbow(values.slice(1).map(Math.abs))

/**
 * K eigenvectors for K communities. Unless given, K is the elbow; but after weak communities the
 * elbow can fall in the noise, so a much wider gap before it takes its place.
 */
function countOf(values: number[]): number {
  const sizes = values.map(Math.abs)
  const elbow = Math.min(elbowOf(values), values.length)
  const gap = (count: number) => sizes[count - 1] - (sizes[count] ?? sizes[count - 1])
  let widest = elbow
  for (let count = 2; count < elbow; count++) if (gap(count) > gap(widest)) widest = count
  return gap(widest) > CLEAR_GAP * gap(elbow) ? widest : elbow
}

export interface SpectralSettings {
  count?: number
  order?: EigenRequest['order']
  unitRows?: boolean
}

export function spectralClusters(
  operator: Operator,
  task: Task,
  job: Job,
  { count = task.options.communities, order = 'magnitude', unitRows }: SpectralSettings = {},
): Clusters {
  const { dimension, scree = count ? count + 2 : SCREE } = task.options
  const request = {
    order,
    count: Math.max(scree, dimension ?? count ?? 0),
    keep: (values: number[]) => dimension ?? count ?? countOf(values),
  }
  const { values, vectors } = spectrumOf(operator, request, task, job.part(0, 0.8))
  warnIfReduced(task, 'dimension', vectors.length)
  warnIfReduced(task, 'scree', values.length)
  const points = unitRows ? withUnitRows(vectors) : vectors
  const embedded = {
    points,
    scree: { eigenvalues: values, elbow: countOf(values), dimension: points.length },
  }
  return clustersOf(embedded, count ?? countOf(values), task, job.part(0.8, 1))
}

export function clustersOf(embedded: Embedded, count: number, task: Task, job: Job): Clusters {
  return { ...kMeans(embedded.points, count, STARTS, task.random.fork(), job), count, embedded }
}

function withUnitRows(points: Embedding): Embedding {
  for (let i = 0; i < points[0].length; i++) {
    let squares = 0
    for (const column of points) squares += column[i] ** 2
    if (squares > 0) for (const column of points) column[i] /= Math.sqrt(squares)
  }
  return points
}

/** b / (a + b) for squared distances a and b to the two nearest centres: ½ midway, 1 at a centre. */
export function confidenceOf({ embedded, centres, count }: Clusters, job: Job): Float32Array {
  const { points } = embedded
  return points[0].map((_, i) => {
    if (i % 4096 === 0) job.tick()
    let [nearest, second] = [Infinity, Infinity]
    for (let k = 0; k < count; k++) {
      let distance = 0
      for (let c = 0; c < points.length; c++) {
        distance += (points[c][i] - centres[k * points.length + c]) ** 2
      }
      second = Math.min(second, Math.max(nearest, distance))
      nearest = Math.min(nearest, distance)
    }
    return second > 0 ? 1 / (1 + nearest / second) : 0.5
  })
}
