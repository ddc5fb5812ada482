import { Job } from '../base/job'
import { groupSizes, singletons } from '../base/labels'
import { largest } from '../base/vectors'
import type { Graph } from './graph'

export interface Components {
  /** Of each node; numbered from 0 in the order of their first nodes. */
  component: Int32Array
  sizes: Uint32Array
}

const ROWS_PER_TICK = 4096
const FIRST_LINKS = 2

/** Graphs never change, and both a summary and every run ask for this. */
const known = new WeakMap<Graph['offsets'], Components>()

export function connectedComponents(graph: Graph, job = new Job()): Components {
  if (!known.has(graph.offsets)) known.set(graph.offsets, findComponents(graph, job))
  return known.get(graph.offsets)!
}

/**
 * By union–find. Two links a node already join most of a giant component, whose other links then
 * need no reading: any that leaves it is seen from its far end (Sutton, Ben-Nun and Barak, 2018).
 */
function findComponents(graph: Graph, job: Job): Components {
  const { nodeCount, offsets, neighbours } = graph
  const parent = singletons(nodeCount)
  for (let node = 0; node < nodeCount; node++) {
    const end = Math.min(offsets[node] + FIRST_LINKS, offsets[node + 1])
    for (let i = offsets[node]; i < end; i++) join(parent, node, neighbours[i])
    if (node % ROWS_PER_TICK === 0) job.tick(node / nodeCount / 2)
  }
  for (let node = 0; node < nodeCount; node++) parent[node] = parent[parent[node]]
  const trees = parent.slice()
  const treeSizes = groupSizes(trees)
  const giant = treeSizes.indexOf(largest(treeSizes))
  for (let node = 0; node < nodeCount; node++) {
    if (node % ROWS_PER_TICK === 0) job.tick(0.5 + node / nodeCount / 2)
    if (trees[node] === giant) continue
    for (let i = offsets[node] + FIRST_LINKS; i < offsets[node + 1]; i++) {
      join(parent, node, neighbours[i])
    }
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

function rootOf(parent: Int32Array, node: number): number {
  while (parent[node] !== node) node = parent[node] = parent[parent[node]]
  return node
}

function join(parent: Int32Array, u: number, v: number): void {
  const a = rootOf(parent, u)
  const b = rootOf(parent, v)
  parent[Math.max(a, b)] = Math.min(a, b)
}
