import { Job } from '../base/job'
import type { Graph } from './graph'

/** The graph among `nodes`, which ascend; node i of the result is `nodes[i]`. */
export function inducedSubgraph(graph: Graph, nodes: Uint32Array, job = new Job()): Graph {
  if (nodes.length === graph.nodeCount) return graph
  // Nodes that only a table names come last, and dropping them changes no row.
  const { length: count } = nodes
  if (nodes[count - 1] === count - 1 && graph.offsets[count] === graph.neighbours.length) {
    return { ...graph, nodeCount: count, offsets: graph.offsets.subarray(0, count + 1) }
  }
  const renumbered = new Int32Array(graph.nodeCount).fill(-1)
  let room = 0
  nodes.forEach((node, index) => {
    renumbered[node] = index
    room += graph.offsets[node + 1] - graph.offsets[node]
  })

  const offsets = new Uint32Array(nodes.length + 1)
  const neighbours = new Uint32Array(room)
  const weights = graph.weights && new Float32Array(room)
  const kept = { neighbours, weights }
  let length = 0
  for (let index = 0; index < nodes.length; index++) {
    offsets[index + 1] = length = appendRow(graph, nodes[index], renumbered, kept, length)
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

/** Writes a node's kept neighbours from `length` on, and gives the new length. */
function appendRow(
  { offsets, neighbours, weights }: Graph,
  node: number,
  renumbered: Int32Array,
  kept: Pick<Graph, 'neighbours' | 'weights'>,
  length: number,
): number {
  for (let i = offsets[node], end = offsets[node + 1]; i < end; i++) {
    const neighbour = renumbered[neighbours[i]]
    kept.neighbours[length] = neighbour
    if (weights) kept.weights![length] = weights[i]
    // A dropped neighbour, −1, is overwritten by the next: a branch would often be mispredicted.
    length += 1 + (neighbour >> 31)
  }
  return length
}

/** The same edges, with isolated nodes added at the end up to `nodeCount`. */
export function withIsolatedNodes(graph: Graph, nodeCount: number): Graph {
  const offsets = new Uint32Array(nodeCount + 1).fill(2 * graph.edgeCount)
  offsets.set(graph.offsets)
  return { ...graph, nodeCount, offsets }
}
