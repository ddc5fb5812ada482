// A network whose nodes are merged into groups, step by step. Half of a real network's links may lie
// between communities and hardly shrink, so only the latest level is kept.
import type { Job } from '../base/job'
import { compact, lookUp, membersOf, singletons } from '../base/labels'
import { largest } from '../base/vectors'
import { allocate, allocateToFill, copyToHeap, markHeap, scoped } from '../kernels/heap'
import { prepareKernel, runKernel } from '../kernels/calls'
import { LANES } from '../linalg/panels'
import { rowLengths, sumOfRows, tallyFor, type Rows } from '../linalg/rows'
import { batchesByWork } from './budget'
import type { WorkingNetwork } from './network'

/** It owns the top of the heap: each step frees all that was allocated after it was made. */
export class Coarsening {
  /** One node for each group. Links inside a group are dropped: no move changes them. */
  level: WorkingNetwork
  /** Each node's group, from 0 with no gaps. */
  labels: Int32Array
  private readonly free = markHeap()

  constructor(readonly network: WorkingNetwork) {
    this.level = network
    this.labels = singletons(network.size)
  }

  /** Makes every node a group again, and returns the groups that there were. */
  dissolve(): Int32Array {
    const { labels } = this
    this.free()
    this.level = this.network
    this.labels = singletons(labels.length)
    return labels
  }

  /** Merges the groups that have the same value here, and says whether any did. */
  merge(values: Int32Array, job: Job): boolean {
    const groups = values.slice()
    const size = compact(groups)
    if (size === this.level.size) return false
    this.level = aggregate(this.level, groups, size, job, this.free)
    this.labels = lookUp(this.labels, groups)
    return true
  }
}

/** The network among some of its nodes. Uses the heap. */
export function among(network: WorkingNetwork, nodes: Uint32Array, job: Job): WorkingNetwork {
  const groups = new Int32Array(network.size).fill(nodes.length)
  nodes.forEach((node, place) => (groups[node] = place))
  return aggregate(network, groups, nodes.length, job)
}

/** One node for each group below `size`; group `size` is left out. It is built off the heap, and put there after `makeRoom`. */
export function aggregate(
  network: WorkingNetwork,
  groups: Int32Array,
  size: number,
  job: Job,
  makeRoom = () => {},
): WorkingNetwork {
  const { width } = network
  const [links, pairs] = [network.links, network.pairs].map((terms) =>
    terms.length > 0 ? [mergedRows(terms, groups, size, job)] : [],
  )
  const [masses, fields] = [network.masses, network.fields].map((matrix) =>
    summedRows(matrix, width, groups, size),
  )
  makeRoom()
  return {
    size,
    links: links.map(rowsOnHeap),
    pairs: pairs.map(rowsOnHeap),
    width,
    masses: copyToHeap(Float32Array, masses),
    fields: copyToHeap(Float32Array, fields),
  }
}

/** Sparse rows off the heap, with their entries in pieces. */
interface Merged {
  offsets: Uint32Array
  pieces: { neighbours: Uint32Array; weights: Float32Array }[]
}

function mergedRows(terms: Rows[], groups: Int32Array, count: number, job: Job): Merged {
  return scoped(() => {
    const work = new Float64Array(count)
    const lengths = rowLengths(terms, groups.length)
    for (let i = 0; i < groups.length; i++) if (groups[i] < count) work[groups[i]] += lengths[i]
    const { workload, spans } = batchesByWork(work)
    const [starts, ends] = [allocate(Uint32Array, count + 1), allocate(Uint32Array, count)]
    for (let g = 0; g < count; g++) starts[g + 1] = starts[g] + Math.min(count, work[g])
    const most = largest(spans.map(([first, length]) => starts[first + length] - starts[first]))
    const [neighbours, weights] = [
      allocateToFill(Uint32Array, most),
      allocateToFill(Float32Array, most),
    ]

    const { capacity, scratch } = tallyFor(2 + Math.min(count, largest(work)))
    const merge = prepareKernel('mergeRows', { ...workload, scratch })
    const pack = prepareKernel('packRows', { rows: count, cost: 0 })
    const merged = sumOfRows([{ starts, ends, neighbours, weights, scale: 1 }])!
    const given = [sumOfRows(terms)!, membersAsRows(groups, count), copyToHeap(Int32Array, groups)]
    const offsets = new Uint32Array(count + 1)
    const pieces = spans.map(([first, length]) => {
      job.tick()
      merge.run(length, [first, ...given, merged, count, capacity])
      pack.run(length, [first, merged])
      for (let g = first; g < first + length; g++) offsets[g + 1] = offsets[first] + ends[g]
      const filled = ends[first + length - 1]
      return { neighbours: neighbours.slice(0, filled), weights: weights.slice(0, filled) }
    })
    return { offsets, pieces }
  })
}

function membersAsRows(groups: Int32Array, count: number): Uint32Array {
  const { starts, members } = membersOf(groups, count + 1)
  const offsets = copyToHeap(Uint32Array, starts)
  const neighbours = copyToHeap(Uint32Array, members)
  return sumOfRows([{ starts: offsets, ends: offsets.subarray(1), neighbours, scale: 1 }])!
}

function rowsOnHeap({ offsets, pieces }: Merged): Rows {
  const starts = copyToHeap(Uint32Array, offsets)
  const neighbours = allocateToFill(Uint32Array, offsets.at(-1)!)
  const weights = allocateToFill(Float32Array, neighbours.length)
  let filled = 0
  for (const piece of pieces) {
    neighbours.set(piece.neighbours, filled)
    weights.set(piece.weights, filled)
    filled += piece.weights.length
  }
  return { starts, ends: starts.subarray(1), neighbours, weights, scale: 1 }
}

function summedRows(matrix: Float32Array, width: number, groups: Int32Array, count: number) {
  return scoped(() => {
    const sums = allocate(Float32Array, (count + 1) * width * LANES)
    const parameters = [matrix, width, copyToHeap(Int32Array, groups), sums]
    runKernel('sumByGroup', { rows: groups.length, cost: 0 }, parameters)
    return sums.slice(0, count * width * LANES)
  })
}
