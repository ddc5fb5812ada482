import { Job } from '../api/job'
import type { Graph } from './graph'

/** Two entries an edge. Chunks double up to the largest size, so nothing is ever copied to grow. */
const FIRST_CHUNK = 1 << 10
const LARGEST_CHUNK = 1 << 20

export interface BuiltGraph {
  graph: Graph
  /** Edges from a node to itself, which were dropped. */
  loops: number
  /** Edges given before in the same direction. They are merged, and their weights summed. */
  repeats: number
  /** Edges given before only in the other direction, which are merged too. */
  reversed: number
}

interface Chunk {
  ends: Uint32Array
  weights?: Float32Array
}

/** Collects edges in any order and direction. It works in 16 bytes for each, 28 with weights. */
export class GraphBuilder {
  private full: Chunk[] = []
  private chunk: Chunk = { ends: new Uint32Array(FIRST_CHUNK) }
  private used = 0
  private loops = 0

  /** Once any edge has a weight, those without one count as 1. */
  addEdge(u: number, v: number, weight?: number): void {
    if (u === v) {
      this.loops++
      return
    }
    if (this.used === this.chunk.ends.length) {
      this.full.push(this.chunk)
      this.chunk = { ends: new Uint32Array(Math.min(2 * this.used, LARGEST_CHUNK)) }
      this.used = 0
    }
    const { chunk } = this
    if (weight !== undefined) {
      chunk.weights ??= new Float32Array(chunk.ends.length / 2).fill(1)
      chunk.weights[this.used / 2] = weight
    }
    chunk.ends[this.used++] = u
    chunk.ends[this.used++] = v
  }

  forgetWeights(): void {
    for (const chunk of [...this.full, this.chunk]) chunk.weights = undefined
  }

  /** Empties the builder. */
  build(nodeCount: number, job = new Job()): BuiltGraph {
    const chunks = [...this.full, { ...this.chunk, ends: this.chunk.ends.subarray(0, this.used) }]
    const { loops } = this
    this.full = []
    this.chunk = { ends: new Uint32Array(FIRST_CHUNK) }
    this.used = this.loops = 0

    const offsets = rowOffsets(chunks, nodeCount, job.part(0, 0.15))
    const neighbours = new Uint32Array(offsets[nodeCount])
    const isWeighted = chunks.some((chunk) => chunk.weights)
    const weights = isWeighted ? new Float32Array(neighbours.length) : undefined
    const rows = { offsets, neighbours, weights }
    const upperStarts = placeUpper(chunks, rows, job.part(0.15, 0.4))
    const lowerEnds = mirrorToLower(rows, upperStarts, job.part(0.4, 0.65))
    const { upperEnds, reversed } = mirrorToUpper(rows, lowerEnds, job.part(0.65, 0.9))
    const length = closeGaps(rows, upperEnds, job.part(0.9, 1))
    // A copy frees the room that repeats took up, but raises the peak.
    const trim = length < 0.6 * neighbours.length ? 'slice' : 'subarray'
    const graph = {
      nodeCount,
      edgeCount: length / 2,
      offsets,
      neighbours: neighbours[trim](0, length),
      ...(weights && { weights: weights[trim](0, length) }),
    }
    return { graph, loops, reversed, repeats: (neighbours.length - length) / 2 - reversed }
  }
}

export function graphFromEdges(nodeCount: number, pairs: [number, number][]): Graph {
  const builder = new GraphBuilder()
  for (const [u, v] of pairs) builder.addEdge(u, v)
  return builder.build(nodeCount).graph
}

// A row is its lower neighbours, then its upper ones. Mirroring one half into the other, row by
// row, writes that half in ascending order, so two mirrorings sort every row in linear time.
type Rows = Pick<Graph, 'offsets' | 'neighbours' | 'weights'>

const ROWS_PER_TICK = 256

// Until the last mirroring, an entry's two low bits hold the directions in which it was given.
const [UPWARD, DOWNWARD, BOTH] = [1, 2, 3]

function rowOffsets(chunks: Chunk[], nodeCount: number, job: Job): Uint32Array {
  const offsets = new Uint32Array(nodeCount + 1)
  for (const [index, { ends }] of chunks.entries()) {
    for (let i = 0; i < ends.length; i++) {
      if (ends[i] >= nodeCount) throw new RangeError(`Node ${ends[i]} is not in the graph.`)
      offsets[ends[i] + 1]++
    }
    job.tick(index / chunks.length)
  }
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node]
  return offsets
}

/** Fills each row from its end with its upper neighbours, unsorted, and lets go of the chunks. */
function placeUpper(
  chunks: Chunk[],
  { offsets, neighbours, weights }: Rows,
  job: Job,
): Uint32Array {
  const starts = offsets.slice(1)
  const total = chunks.length
  for (let chunk = chunks.pop(); chunk; chunk = chunks.pop()) {
    const { ends } = chunk
    for (let i = 0; i < ends.length; i += 2) {
      const u = ends[i]
      const v = ends[i + 1]
      const at = --starts[Math.min(u, v)]
      neighbours[at] = (Math.max(u, v) << 2) | (u < v ? UPWARD : DOWNWARD)
      if (weights) weights[at] = chunk.weights?.[i / 2] ?? 1
    }
    job.tick(1 - chunks.length / total)
  }
  return starts
}

/** Repeats arrive one after another here, and are merged. */
function mirrorToLower({ offsets, neighbours, weights }: Rows, upperStarts: Uint32Array, job: Job) {
  const ends = offsets.slice(0, -1)
  for (let u = 0; u < ends.length; u++) {
    for (let i = upperStarts[u]; i < offsets[u + 1]; i++) {
      const v = neighbours[i] >>> 2
      if (ends[v] === offsets[v] || neighbours[ends[v] - 1] >>> 2 !== u) ends[v]++
      neighbours[ends[v] - 1] |= (u << 2) | (neighbours[i] & BOTH)
      if (weights) weights[ends[v] - 1] += weights[i]
    }
    if (u % ROWS_PER_TICK === 0) job.tick(u / ends.length)
  }
  return ends
}

function mirrorToUpper({ offsets, neighbours, weights }: Rows, lowerEnds: Uint32Array, job: Job) {
  const ends = lowerEnds.slice()
  let reversed = 0
  for (let v = 0; v < ends.length; v++) {
    for (let i = offsets[v]; i < lowerEnds[v]; i++) {
      if ((neighbours[i] & BOTH) === BOTH) reversed++
      const at = ends[(neighbours[i] >>>= 2)]++
      neighbours[at] = v
      if (weights) weights[at] = weights[i]
    }
    if (v % ROWS_PER_TICK === 0) job.tick(v / ends.length)
  }
  return { upperEnds: ends, reversed }
}

/** Removes the room that repeats took up, and gives the length that remains. */
function closeGaps({ offsets, neighbours, weights }: Rows, ends: Uint32Array, job: Job): number {
  let length = 0
  for (let node = 0; node < ends.length; node++) {
    const start = offsets[node]
    if (start !== length) {
      neighbours.copyWithin(length, start, ends[node])
      weights?.copyWithin(length, start, ends[node])
    }
    offsets[node] = length
    length += ends[node] - start
    if (node % ROWS_PER_TICK === 0) job.tick(node / ends.length)
  }
  offsets[ends.length] = length
  return length
}
