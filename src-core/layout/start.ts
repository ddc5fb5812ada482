// Where a layout begins. A force reaches only one link further at each step, so forces alone leave a
// long network, such as a mesh or a road map, folded. The two principal components of the path
// lengths from a few distant pivots give its overall shape at once (Harel and Koren, 2002).
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { mean } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { symmetricEigenpairs } from '../linalg/dense'

const [LEAST_PIVOTS, MOST_PIVOTS] = [4, 24]
/** Over all the searches. */
const ENTRIES_READ = 2e7
const NODES_PER_TICK = 8192
const NODES_MEASURED = 10_000
/**
 * The pull r / (1 + r²) is greatest at r = 1. Past that a stretched link weakens, and a mesh tears.
 */
const LINK_LENGTH = 0.25
const JITTER = 0.5

/** The graph must be connected. */
export function overallShape(graph: Graph, random: Random, job: Job): Float32Array {
  const affordable = Math.floor(ENTRIES_READ / graph.neighbours.length)
  const count = Math.max(LEAST_PIVOTS, Math.min(MOST_PIVOTS, affordable))
  const nearest = new Float32Array(graph.nodeCount).fill(Infinity)
  const columns: Float32Array[] = []
  for (let pivot = random.below(graph.nodeCount); columns.length < count;) {
    const steps = stepsFrom(pivot, graph, job)
    const average = mean(steps)
    for (let i = 0; i < steps.length; i++) nearest[i] = Math.min(nearest[i], steps[i])
    for (let i = 0; i < steps.length; i++) {
      if (nearest[i] > nearest[pivot]) pivot = i
      steps[i] -= average
    }
    columns.push(steps)
  }

  const points = new Float32Array(2 * graph.nodeCount)
  principalAxes(columns).forEach((axis, c) =>
    columns.forEach((column, p) => {
      for (let i = 0; i < column.length; i++) points[2 * i + c] += axis[p] * column[i]
    }),
  )
  return points
}

/**
 * Scales a shape, in place, to suit the forces. It is shaken too, or nodes on one spot or one line
 * would never leave it.
 */
export function startFrom(shape: Float32Array, graph: Graph, random: Random): Float32Array {
  const { nodeCount, offsets, neighbours } = graph
  const lengths: number[] = []
  for (let i = 0; i < nodeCount; i += Math.ceil(nodeCount / NODES_MEASURED)) {
    const j = neighbours[offsets[i] + random.below(offsets[i + 1] - offsets[i])]
    lengths.push(Math.hypot(shape[2 * i] - shape[2 * j], shape[2 * i + 1] - shape[2 * j + 1]))
  }
  const scale = LINK_LENGTH / (mean(lengths) || 1)
  for (let at = 0; at < shape.length; at++) {
    shape[at] = scale * shape[at] + JITTER * (random.next() - 0.5)
  }
  return shape
}

/** The two mixtures of these centred columns that vary most. */
function principalAxes(columns: Float32Array[]): Float64Array[] {
  const { length } = columns[0]
  const stride = Math.ceil(length / NODES_MEASURED)
  const covariance = (a: number, b: number) => {
    let total = 0
    for (let i = 0; i < length; i += stride) total += columns[a][i] * columns[b][i]
    return total
  }
  const pairs = symmetricEigenpairs(columns.length, covariance).sort((a, b) => b.value - a.value)
  return [pairs[0].vector, pairs[1].vector]
}

function stepsFrom(source: number, { nodeCount, offsets, neighbours }: Graph, job: Job) {
  const steps = new Float32Array(nodeCount)
  const met = new Uint8Array(nodeCount)
  const queue = new Uint32Array(nodeCount)
  queue[0] = source
  met[source] = 1
  for (let head = 0, tail = 1; tail < nodeCount; head++) {
    const node = queue[head]
    for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
      const other = neighbours[entry]
      if (met[other]) continue
      met[other] = 1
      steps[other] = steps[node] + 1
      queue[tail++] = other
    }
    if (head % NODES_PER_TICK === 0) job.tick()
  }
  return steps
}
