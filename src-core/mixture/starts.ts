// Partitions to start EM from. An embedding's last coordinate is often noise and wider than the
// signal, so plain k-means alone would split the noise.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { bestBy, gather } from '../base/vectors'
import { packedIndex, symmetricEigenpairs } from '../linalg/dense'
import { componentsOfPartition } from './gaussian'
import { kMeans } from './kmeans'
import { standardized, type Columns } from './points'

/** Slices along one coordinate make sense only for a few clusters. */
const MOST_SLICES = 4
const SLICED_COORDINATES = 6

/** Returns a function that gives the starting partitions for a count; counts must not fall. */
export function startingPartitions(columns: Columns, random: Random, job: Job) {
  const white = standardized(columns)
  const tree = new Bisection(columns)
  return (count: number): Int32Array[] => {
    if (count === 1) return [new Int32Array(columns[0].length)]
    const sliced = count <= MOST_SLICES ? columns.slice(0, SLICED_COORDINATES) : []
    return [
      tree.cutInto(count),
      kMeans(white, count, 3, random, job).labels,
      kMeans(columns, count, 3, random, job).labels,
      ...sliced.map((column) => slices(column, count)),
    ]
  }
}

/** Equal groups along one coordinate. */
function slices(column: Float32Array, count: number): Int32Array {
  const sorted = column.slice().sort()
  const labels = new Int32Array(column.length)
  for (let k = 1; k < count; k++) {
    const cut = sorted[Math.floor((k * column.length) / count)]
    for (let i = 0; i < column.length; i++) if (column[i] >= cut) labels[i] = k
  }
  return labels
}

interface Split {
  gain: number
  lower: number[]
  upper: number[]
}

/** Repeatedly halves whichever cluster is most clearly two, along a coordinate or its main axis. */
class Bisection {
  private readonly labels: Int32Array
  private readonly splits: Split[]

  constructor(private readonly columns: Columns) {
    this.labels = new Int32Array(columns[0].length)
    this.splits = [this.bestSplit([...this.labels.keys()])]
  }

  cutInto(count: number): Int32Array {
    const { splits, labels } = this
    while (splits.length < count) {
      const best = bestBy(splits, ({ gain }) => gain)
      if (best.upper.length === 0) break
      for (const i of best.upper) labels[i] = splits.length
      splits[splits.indexOf(best)] = this.bestSplit(best.lower)
      splits.push(this.bestSplit(best.upper))
    }
    return labels.slice()
  }

  private bestSplit(members: number[]): Split {
    const own = this.columns.map((column) => gather(column, members))
    const best = [...own, alongMainAxis(own)]
      .map((values) => ({ values, ...bestCut(values) }))
      .reduce((a, b) => (b.gain > a.gain ? b : a))
    return {
      gain: best.gain,
      lower: members.filter((_, i) => best.values[i] <= best.cut),
      upper: members.filter((_, i) => best.values[i] > best.cut),
    }
  }
}

function alongMainAxis(columns: Columns): Float32Array {
  const size = columns[0].length
  const [{ covariance }] = componentsOfPartition(columns, new Int32Array(size), 1)
  const pairs = symmetricEigenpairs(columns.length, (a, b) => covariance[packedIndex(a, b)])
  const axis = bestBy(pairs, ({ value }) => value).vector
  const values = new Float32Array(size)
  columns.forEach((column, c) => {
    for (let i = 0; i < size; i++) values[i] += axis[c] * column[i]
  })
  return values
}

/**
 * The two-means cut of n points on a line. Its gain is n·log((1 − 2/π) / r), where r is the share of
 * the variance left within the two halves, and 1 − 2/π is that share for one Gaussian.
 */
function bestCut(values: Float32Array): { cut: number; gain: number } {
  const sorted = values.slice().sort()
  const n = sorted.length
  let mean = 0
  for (let i = 0; i < n; i++) mean += sorted[i] / n
  let [total, below, between, cut] = [0, 0, 0, Infinity]
  for (let i = 0; i < n; i++) {
    total += (sorted[i] - mean) * (sorted[i] - mean)
    below += sorted[i] - mean
    if (i === n - 1 || sorted[i] === sorted[i + 1]) continue
    const explained = (below * below * n) / ((i + 1) * (n - i - 1))
    if (explained > between) [between, cut] = [explained, sorted[i]]
  }
  if (cut === Infinity) return { cut, gain: -Infinity }
  const left = Math.max(1 - between / total, 1e-6)
  return { cut, gain: n * Math.log((1 - 2 / Math.PI) / left) }
}
