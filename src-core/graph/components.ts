import { Job } from '../base/job'
import type { Graph } from './graph'

export interface Components {
  /** Of each node; numbered from 0 in the order of their first nodes. */
  component: Int32Array
  sizes: Uint32Array
}

const ROWS_PER_TICK = 4096

/** Graphs never change, and both a summary and every run ask for this. */
const known = new WeakMap<Graph['offsets'], Components>()

export function connectedComponents(graph: Graph, job = new Job()): Components {
  if (!known.has(graph.offsets)) known.set(graph.offsets, findComponents(graph, job))
  return known.get(graph.offsets)!
}

/** Union–find reads the rows in order, where a search would jump between them. */
function findComponents(graph: Graph, job: Job): Components {
  const { nodeCount } = graph
  const parent = new Int32Array(nodeCount)
  for (let from = 0; from < nodeCount; from += ROWS_PER_TICK) {
    joinToEarlier(graph, from, Math.min(nodeCount, from + ROWS_PER_TICK), parent)
    job.tick(from / nodeCount)
  }
  // A parent always comes before its child, and so has its number already.
  const sizes = new Uint32Array(nodeCount)
  let count = 0
  for (let node = 0; node < nodeCount; node++) {
    parent[node] = parent[node] === node ? count++ : parent[parent[node]]
    sizes[parent[node]]++
  }
  return { component: parent, sizes: sizes.slice(0, count) }
}

function joinToEarlier(
  { offsets, neighbours }: Graph,
  from: number,
  to: number,
  parent: Int32Array,
) {
  for (let node = from; node < to; node++) {
    let root = (parent[node] = node)
    for (let i = offsets[node]; i < offsets[node + 1] && neighbours[i] < node; i++) {
      let other = neighbours[i]
      if (parent[other] === root) continue
      while (parent[other] !== other) other = parent[other] = parent[parent[other]]
      parent[Math.max(root, other)] = Math.min(root, other)
      root = Math.min(root, other)
    }
    parent[node] = root
  }
}
