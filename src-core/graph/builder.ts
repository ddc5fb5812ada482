import { Job } from '../base/job'
import { warmUp } from '../kernels/threads'
import type { Direction, Graph } from './graph'
import { BYTES_AN_EDGE, sortIntoRows } from './rows'

export interface BuiltGraph {
  graph: Graph
  /** If it was asked for. */
  direction?: Omit<Direction, 'declared'>
  /** Edges from a node to itself, which were dropped. */
  loops: number
  /** Edges given before in the same direction. They are merged, and their weights summed. */
  repeats: number
  /** Edges given before only in the other direction, which are merged too. */
  reversed: number
}

const FIRST_ROOM = 512

/** Collects edges in any order and direction, in the array that then becomes the graph's rows. */
export class GraphBuilder {
  private ends = new Uint32Array(2 * FIRST_ROOM)
  private weights?: Float32Array
  private undirected?: Uint8Array
  private count = 0
  private loops = 0

  /** Makes room for this many edges in all. Room that is never written takes no memory. */
  expect(edges: number): void {
    if (2 * edges <= this.ends.length) return
    // Only half, since the number is a generous guess.
    warmUp((BYTES_AN_EDGE * edges) / 2)
    const { ends, weights, undirected, count } = this
    this.ends = new Uint32Array(2 * Math.ceil(edges))
    this.ends.set(ends.subarray(0, 2 * count))
    this.weights = weights && new Float32Array(this.ends.length)
    this.weights?.set(weights!.subarray(0, count))
    this.undirected = undirected && new Uint8Array(this.ends.length / 2)
    this.undirected?.set(undirected!.subarray(0, count))
  }

  /** Once any edge has a weight, those without one count as 1. An undirected one goes both ways. */
  addEdge(u: number, v: number, weight?: number, undirected = false): void {
    if (u === v) {
      this.loops++
      return
    }
    if (2 * this.count === this.ends.length) this.expect(1.5 * this.count)
    if (weight !== undefined) {
      this.weights ??= new Float32Array(this.ends.length).fill(1, 0, this.count)
    }
    if (this.weights) this.weights[this.count] = weight ?? 1
    if (undirected) (this.undirected ??= new Uint8Array(this.ends.length / 2))[this.count] = 1
    this.ends[2 * this.count] = u
    this.ends[2 * this.count++ + 1] = v
  }

  /** `addEdge` without a weight, for each of the first `count` pairs. */
  addPlainEdges(pairs: Int32Array, count: number): void {
    if (2 * (this.count + count) > this.ends.length) this.expect(1.5 * (this.count + count))
    const { ends } = this
    let filled = 2 * this.count
    for (let at = 0; at < 2 * count; at += 2) {
      if (pairs[at] === pairs[at + 1]) continue
      ends[filled++] = pairs[at]
      ends[filled++] = pairs[at + 1]
    }
    this.weights?.fill(1, this.count, filled / 2)
    this.loops += this.count + count - filled / 2
    this.count = filled / 2
  }

  forgetWeights(): void {
    this.weights = undefined
  }

  /** Empties the builder. */
  build(nodeCount: number, job = new Job(), keepDirection = false): BuiltGraph {
    const { count, loops, undirected } = this
    const edges = { ends: this.ends.subarray(0, 2 * count), weights: this.weights, undirected }
    this.ends = new Uint32Array(2 * FIRST_ROOM)
    this.weights = this.undirected = undefined
    this.count = this.loops = 0

    const rows = sortIntoRows(edges, nodeCount, keepDirection, job)
    const { offsets, neighbours, weights, ways, ownWeights, length, reversed } = rows
    // A copy frees the room that repeats took up, but raises the peak.
    const trim = length < 0.6 * 2 * count ? 'slice' : 'subarray'
    const graph = {
      nodeCount,
      edgeCount: length / 2,
      offsets,
      neighbours: neighbours[trim](0, length),
      ...(weights && { weights: weights[trim](0, length) }),
    }
    const direction = ways && {
      ways: ways[trim](0, length),
      ...(ownWeights && { ownWeights: ownWeights[trim](0, length) }),
    }
    const repeats = count - length / 2 - reversed
    return { graph, ...(direction && { direction }), loops, reversed, repeats }
  }
}

export function graphFromEdges(nodeCount: number, pairs: [number, number][]): Graph {
  const builder = new GraphBuilder()
  for (const [u, v] of pairs) builder.addEdge(u, v)
  return builder.build(nodeCount).graph
}
