import { Job } from '../base/job'
import { degree, type Graph } from './graph'

/** The graph among `nodes`, which ascend; node i of the result is `nodes[i]`. */
export function inducedSubgraph(graph: Graph, nodes: Uint32Array, job = new Job()): Graph {
  if (nodes.length === graph.nodeCount) return graph
  // Nodes that only a table names come last, and dropping them changes no row.
  const { length: count } = nodes
  if (nodes[count - 1] === count - 1 && graph.offsets[count] === graph.neighbours.length) {
    return { ...graph, nodeCount: count, offsets: graph.offsets.subarray(0, count + 1) }
  }
  const ranks = ranksOf(nodes, graph.nodeCount)
  const room = nodes.reduce((total, node) => total + degree(graph, node), 0)

  const offsets = new Uint32Array(nodes.length + 1)
  const neighbours = new Uint32Array(room)
  const weights = graph.weights && new Float32Array(room)
  const kept = { neighbours, weights }
  let length = 0
  for (let index = 0; index < nodes.length; index++) {
    offsets[index + 1] = length = appendRow(graph, nodes[index], ranks, kept, length)
    if (index % 4096 === 0) job.tick()
  }
  return {
    nodeCount: nodes.length,
    edgeCount: length / 2,
    offsets,
    neighbours: neighbours.subarray(0, length),
    ...(weights && { weights: weights.subarray(0, length) }),
  }
}

/**
 * For each 32 nodes, a bit for each that is kept, and then how many earlier ones are. Unlike a new
 * number for every node, this stays in cache.
 */
function ranksOf(nodes: Uint32Array, nodeCount: number): Int32Array {
  const ranks = new Int32Array(2 * Math.ceil(nodeCount / 32))
  for (let index = nodes.length - 1; index >= 0; index--) {
    const word = 2 * (nodes[index] >> 5)
    ranks[word] |= 1 << (nodes[index] & 31)
    ranks[word + 1] = index
  }
  return ranks
}

/** Adds the bits up in pairs, then fours, then bytes. */
function bitCount(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** Writes a node's kept neighbours from `length` on, and gives the new length. */
function appendRow(
  { offsets, neighbours, weights }: Graph,
  node: number,
  ranks: Int32Array,
  kept: Pick<Graph, 'neighbours' | 'weights'>,
  length: number,
): number {
  for (let i = offsets[node], end = offsets[node + 1]; i < end; i++) {
    const word = 2 * (neighbours[i] >> 5)
    const upToIt = ranks[word] << (31 - (neighbours[i] & 31))
    kept.neighbours[length] = ranks[word + 1] + bitCount(upToIt << 1)
    if (weights) kept.weights![length] = weights[i]
    // A dropped neighbour is overwritten by the next: a branch would often be mispredicted.
    length += upToIt >>> 31
  }
  return length
}

/** The same edges, with isolated nodes added at the end up to `nodeCount`. */
export function withIsolatedNodes(graph: Graph, nodeCount: number): Graph {
  const offsets = new Uint32Array(nodeCount + 1).fill(2 * graph.edgeCount)
  offsets.set(graph.offsets)
  return { ...graph, nodeCount, offsets }
}
