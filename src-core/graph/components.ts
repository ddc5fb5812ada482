import { Job } from '../api/job'
import type { Graph } from './graph'

export interface Components {
  /** Of each node; numbered from 0 in the order of their first nodes. */
  component: Int32Array
  sizes: Uint32Array
}

export function connectedComponents(graph: Graph, job = new Job()): Components {
  const { nodeCount, offsets, neighbours } = graph
  const component = new Int32Array(nodeCount).fill(-1)
  const sizes = new Uint32Array(nodeCount)
  const queue = new Uint32Array(nodeCount)
  let count = 0
  let queued = 0
  for (let root = 0; root < nodeCount; root++) {
    if (component[root] >= 0) continue
    const first = queued
    component[root] = count
    queue[queued++] = root
    for (let head = first; head < queued; head++) {
      const node = queue[head]
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        if (component[neighbours[i]] >= 0) continue
        component[neighbours[i]] = count
        queue[queued++] = neighbours[i]
      }
      if (head % 4096 === 0) job.tick()
    }
    sizes[count++] = queued - first
  }
  return { component, sizes: sizes.slice(0, count) }
}
