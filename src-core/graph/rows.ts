// Turns a list of edges into sorted, symmetric rows in its own array, with one more entry an edge
// as scratch. A row is its lower neighbours, then its upper ones. Mirroring one half into the other,
// row by row, writes that half in ascending order, so two mirrorings sort every row in linear time.
import type { Job } from '../base/job'

interface Rows {
  offsets: Uint32Array
  neighbours: Uint32Array
  weights?: Float32Array
}

/** Small functions over a slice each are compiled well, and leave room to tick between. */
const SLICES = 256

// Until repeats are merged, an entry's two low bits hold the directions in which it was given.
const UPWARD = 1
const DOWNWARD = 2
const BOTH = 3

/** `ends` has two entries an edge, and `weights` one with room for two. Both are overwritten. */
export function sortIntoRows(
  ends: Uint32Array,
  weights: Float32Array | undefined,
  nodeCount: number,
  job: Job,
) {
  const edgeCount = ends.length / 2
  const offsets = new Uint32Array(nodeCount + 1)
  const upperCounts = new Uint32Array(nodeCount + 1)
  inSlices(edgeCount, job.part(0, 0.15), (from, to) =>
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
  inSlices(edgeCount, job.part(0.15, 0.4), (from, to) => placeUpper(ends, weights, from, to, upper))

  const rows = { offsets, neighbours: ends, weights }
  const lowerEnds = offsets.slice()
  inSlices(nodeCount, job.part(0.4, 0.65), (from, to) =>
    mirrorToLower(upper, from, to, rows, lowerEnds),
  )
  const upperEnds = lowerEnds.slice()
  let reversed = 0
  inSlices(nodeCount, job.part(0.65, 0.9), (from, to) => {
    reversed += mergeRepeats(rows, from, to, lowerEnds)
    mirrorToUpper(rows, from, to, lowerEnds, upperEnds)
  })
  let length = 0
  inSlices(
    nodeCount,
    job.part(0.9, 1),
    (from, to) => (length = closeGaps(rows, from, to, upperEnds, length)),
  )
  offsets[nodeCount] = length
  return { offsets, reversed }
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

function placeUpper(
  ends: Uint32Array,
  weights: Float32Array | undefined,
  from: number,
  to: number,
  upper: Rows,
) {
  const { offsets, neighbours } = upper
  for (let edge = from; edge < to; edge++) {
    const u = ends[2 * edge] | 0
    const v = ends[2 * edge + 1] | 0
    // All ones when u < v: a branch here would be mispredicted half the time.
    const upward = (u - v) >> 31
    const higher = u ^ ((u ^ v) & upward)
    const at = --offsets[u ^ v ^ higher]
    neighbours[at] = (higher << 2) | (DOWNWARD + (upward & (UPWARD - DOWNWARD)))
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
      const at = ends[given[i] >>> 2]++
      neighbours[at] = (u << 2) | (given[i] & BOTH)
      if (weights) weights[at] = givenWeights![i]
    }
  }
}

/** Merges repeats toward the end of each lower half. Returns how many edges came in both directions. */
function mergeRepeats(
  { offsets, neighbours, weights }: Rows,
  from: number,
  to: number,
  ends: Uint32Array,
) {
  let reversed = 0
  for (let v = from; v < to; v++) {
    let start = ends[v]
    for (let i = start - 1; i >= offsets[v];) {
      const u = neighbours[i] >>> 2
      let directions = 0
      let weight = 0
      for (; i >= offsets[v] && neighbours[i] >>> 2 === u; i--) {
        directions |= neighbours[i] & BOTH
        if (weights) weight += weights[i]
      }
      if (directions === BOTH) reversed++
      neighbours[--start] = u
      if (weights) weights[start] = weight
    }
    offsets[v] = start
  }
  return reversed
}

function mirrorToUpper(
  { offsets, neighbours, weights }: Rows,
  from: number,
  to: number,
  lowerEnds: Uint32Array,
  ends: Uint32Array,
) {
  for (let v = from; v < to; v++) {
    for (let i = offsets[v]; i < lowerEnds[v]; i++) {
      const at = ends[neighbours[i]]++
      neighbours[at] = v
      if (weights) weights[at] = weights[i]
    }
  }
}

/** Removes the room that repeats took up, and gives the length so far. */
function closeGaps(
  { offsets, neighbours, weights }: Rows,
  from: number,
  to: number,
  ends: Uint32Array,
  length: number,
) {
  for (let node = from; node < to; node++) {
    const start = offsets[node]
    offsets[node] = length
    if (start === length) length = ends[node]
    else {
      for (let i = start; i < ends[node]; i++, length++) {
        neighbours[length] = neighbours[i]
        if (weights) weights[length] = weights[i]
      }
    }
  }
  return length
}
