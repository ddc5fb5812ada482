// A directed network's rows, from its undirected ones.
import type { Job } from '../base/job'
import { arcWeight } from './direction'
import { OUT, type Direction, type Graph } from './graph'

const NODES_PER_TICK = 4096

/** Each node's targets among `nodes`, which ascend; node i of the result is `nodes[i]`. */
export function outgoingArcs(
  graph: Graph,
  direction: Direction,
  nodes: Uint32Array,
  job: Job,
): Graph {
  const { ways } = direction
  const renumbered = new Int32Array(graph.nodeCount).fill(-1)
  nodes.forEach((node, index) => (renumbered[node] = index))
  let room = 0
  for (let at = 0; at < ways.length; at++) room += ways[at] & OUT

  const offsets = new Uint32Array(nodes.length + 1)
  const neighbours = new Uint32Array(room)
  const weights = graph.weights && new Float32Array(room)
  let length = 0
  for (let index = 0; index < nodes.length; index++) {
    for (let at = graph.offsets[nodes[index]]; at < graph.offsets[nodes[index] + 1]; at++) {
      const target = ways[at] & OUT ? renumbered[graph.neighbours[at]] : -1
      if (target < 0) continue
      if (weights) weights[length] = arcWeight(graph, direction, at)
      neighbours[length++] = target
    }
    offsets[index + 1] = length
    if (index % NODES_PER_TICK === 0) job.tick(index / nodes.length)
  }
  return {
    nodeCount: nodes.length,
    edgeCount: length,
    offsets,
    neighbours: neighbours.subarray(0, length),
    ...(weights && { weights: weights.subarray(0, length) }),
  }
}

/** The same arcs, each turned round. */
export function transposed(arcs: Graph, job: Job): Graph {
  const { nodeCount, edgeCount } = arcs
  const offsets = new Uint32Array(nodeCount + 1)
  for (let at = 0; at < edgeCount; at++) offsets[arcs.neighbours[at] + 1]++
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node]

  const ends = offsets.slice()
  const neighbours = new Uint32Array(edgeCount)
  const weights = arcs.weights && new Float32Array(edgeCount)
  for (let node = 0; node < nodeCount; node++) {
    for (let at = arcs.offsets[node]; at < arcs.offsets[node + 1]; at++) {
      const to = ends[arcs.neighbours[at]]++
      neighbours[to] = node
      if (weights) weights[to] = arcs.weights![at]
    }
    if (node % NODES_PER_TICK === 0) job.tick(node / nodeCount)
  }
  return { nodeCount, edgeCount, offsets, neighbours, ...(weights && { weights }) }
}
