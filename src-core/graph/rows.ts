// Turns a list of edges into sorted, symmetric rows in its own array, with one more entry an edge
// as scratch. A row is its lower neighbours, then its upper ones. Mirroring one half into the other,
// row by row, writes that half in ascending order, so two mirrorings sort every row in linear time.
import type { Job } from '../base/job'
import { groupIntoBands, type Edges } from './bands'
import { BOTH_WAYS, IN, OUT } from './graph'

interface Rows {
  offsets: Uint32Array
  neighbours: Uint32Array
  weights?: Float32Array
  /** As in `Direction`, and made at the first need. */
  ownWeights?: Float32Array
}

/** Small functions over a slice each are compiled well, and leave room to tick between. */
const SLICES = 256

// Until the gaps are closed, an entry's low bits hold the directions in which it was given. In the
// lower half of a row, an edge upward is one that arrives.
const UPWARD = IN
const DOWNWARD = OUT
const UNDIRECTED = 4
const BITS = 3
const FLAGS = (1 << BITS) - 1

export function sortIntoRows(edges: Edges, nodeCount: number, keepDirection: boolean, job: Job) {
  const { ends, weights } = edges
  const edgeCount = ends.length / 2
  const offsets = new Uint32Array(nodeCount + 1)
  const upperCounts = new Uint32Array(nodeCount + 1)
  groupIntoBands(edges, nodeCount, job.part(0, 0.15))
  inSlices(edgeCount, job.part(0.15, 0.3), (from, to) =>
    countEnds(ends, from, to, offsets, upperCounts),
  )
  // `offsets` has counted lower neighbours. Each upper row will be filled from its end.
  for (let node = 0; node < nodeCount; node++) {
    offsets[node + 1] += offsets[node] + upperCounts[node]
  }
  for (let node = 0; node < nodeCount; node++) upperCounts[node + 1] += upperCounts[node]

  const upper = {
    offsets: upperCounts,
    neighbours: new Uint32Array(edgeCount),
    weights: weights && new Float32Array(edgeCount),
  }
  inSlices(edgeCount, job.part(0.3, 0.4), (from, to) => placeUpper(edges, from, to, upper))

  const rows: Rows = { offsets, neighbours: ends, weights }
  const lowerEnds = offsets.slice()
  inSlices(nodeCount, job.part(0.4, 0.65), (from, to) =>
    mirrorToLower(upper, from, to, rows, lowerEnds),
  )
  const upperEnds = lowerEnds.slice()
  const upwardWeights = weights && keepDirection ? new Float32Array(nodeCount) : undefined
  let reversed = 0
  inSlices(nodeCount, job.part(0.65, 0.9), (from, to) => {
    for (let node = from; node < to; node++) {
      reversed += mergeRepeats(rows, node, lowerEnds, upwardWeights)
      mirrorToUpper(rows, node, lowerEnds, upperEnds, upwardWeights)
    }
  })
  const ways = keepDirection ? new Uint8Array(ends.length) : undefined
  let length = 0
  inSlices(
    nodeCount,
    job.part(0.9, 1),
    (from, to) => (length = closeGaps(rows, ways, from, to, upperEnds, length)),
  )
  offsets[nodeCount] = length
  return { offsets, reversed, ways, ownWeights: rows.ownWeights }
}

function inSlices(count: number, job: Job, work: (from: number, to: number) => unknown): void {
  const step = Math.ceil(count / SLICES)
  for (let from = 0; from < count; from += step) {
    work(from, Math.min(count, from + step))
    job.tick(from / count)
  }
}

function countEnds(
  ends: Uint32Array,
  from: number,
  to: number,
  lower: Uint32Array,
  upper: Uint32Array,
) {
  for (let edge = from; edge < to; edge++) {
    const u = ends[2 * edge] | 0
    const v = ends[2 * edge + 1] | 0
    const higher = u ^ ((u ^ v) & ((u - v) >> 31))
    if (higher + 1 >= lower.length) throw new RangeError(`Node ${higher} is not in the graph.`)
    lower[higher + 1]++
    upper[u ^ v ^ higher]++
  }
}

function placeUpper({ ends, weights, undirected }: Edges, from: number, to: number, upper: Rows) {
  const { offsets, neighbours } = upper
  for (let edge = from; edge < to; edge++) {
    const u = ends[2 * edge] | 0
    const v = ends[2 * edge + 1] | 0
    // All ones when u < v: a branch here would be mispredicted half the time.
    const upward = (u - v) >> 31
    const higher = u ^ ((u ^ v) & upward)
    const at = --offsets[u ^ v ^ higher]
    const flags = DOWNWARD + (upward & (UPWARD - DOWNWARD))
    neighbours[at] = (higher << BITS) | flags | (undirected ? UNDIRECTED * undirected[edge] : 0)
    if (weights) upper.weights![at] = weights[edge]
  }
}

/** Only writes to the rows, since a read would wait for memory. Repeats land side by side. */
function mirrorToLower(
  upper: Rows,
  from: number,
  to: number,
  { neighbours, weights }: Rows,
  ends: Uint32Array,
) {
  const { offsets, neighbours: given, weights: givenWeights } = upper
  for (let u = from; u < to; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      const at = ends[given[i] >>> BITS]++
      neighbours[at] = (u << BITS) | (given[i] & FLAGS)
      if (weights) weights[at] = givenWeights![i]
    }
  }
}

/**
 * Merges repeats toward the end of a lower half. Returns how many edges came in both directions.
 * `upwardWeights` is left with the weight of each such arc into v, for `mirrorToUpper`.
 */
function mergeRepeats(rows: Rows, v: number, ends: Uint32Array, upwardWeights?: Float32Array) {
  const { offsets, neighbours, weights } = rows
  let reversed = 0
  let start = ends[v]
  for (let i = start - 1; i >= offsets[v];) {
    const u = neighbours[i] >>> BITS
    let flags = 0
    let weight = 0
    let upward = 0
    let downward = 0
    for (; i >= offsets[v] && neighbours[i] >>> BITS === u; i--) {
      flags |= neighbours[i] & FLAGS
      if (!weights) continue
      weight += weights[i]
      upward += weights[i] * Math.sign(neighbours[i] & (UPWARD | UNDIRECTED))
      downward += weights[i] * Math.sign(neighbours[i] & (DOWNWARD | UNDIRECTED))
    }
    if ((flags & BOTH_WAYS) === BOTH_WAYS) reversed++
    const way = flags & UNDIRECTED ? BOTH_WAYS : flags
    neighbours[--start] = (u << BITS) | way
    if (weights) weights[start] = weight
    if (upwardWeights && way === BOTH_WAYS) {
      ;(rows.ownWeights ??= new Float32Array(neighbours.length))[start] = downward
      upwardWeights[u] = upward
    }
  }
  offsets[v] = start
  return reversed
}

function mirrorToUpper(
  { offsets, neighbours, weights, ownWeights }: Rows,
  v: number,
  lowerEnds: Uint32Array,
  ends: Uint32Array,
  upwardWeights?: Float32Array,
) {
  for (let i = offsets[v]; i < lowerEnds[v]; i++) {
    const u = neighbours[i] >>> BITS
    const way = neighbours[i] & BOTH_WAYS
    const at = ends[u]++
    neighbours[at] = (v << BITS) | ((way & OUT) << 1) | (way >> 1)
    if (weights) weights[at] = weights[i]
    if (ownWeights && way === BOTH_WAYS) ownWeights[at] = upwardWeights![u]
  }
}

/** Removes the room that repeats took up and the entries' flags, and gives the length so far. */
function closeGaps(
  { offsets, neighbours, weights, ownWeights }: Rows,
  ways: Uint8Array | undefined,
  from: number,
  to: number,
  ends: Uint32Array,
  length: number,
) {
  for (let node = from; node < to; node++) {
    const start = offsets[node]
    offsets[node] = length
    for (let i = start, end = ends[node]; i < end; i++, length++) {
      if (ways) ways[length] = neighbours[i] & BOTH_WAYS
      neighbours[length] = neighbours[i] >>> BITS
      if (weights) weights[length] = weights[i]
      if (ownWeights) ownWeights[length] = ownWeights[i]
    }
  }
  return length
}
