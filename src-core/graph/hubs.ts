import type { Job } from '../base/job'
import { degree, type Graph } from './graph'
import { inducedSubgraph } from './subgraph'

export interface Hubs {
  /** In ascending order. */
  nodes: Uint32Array
  /** The edges among them. */
  graph: Graph
}

const SAMPLED = 1000

/** A run asks twice: with the covariate netted out, and without. */
const known = new WeakMap<Graph, Hubs>()

/** About the tenth of the nodes with most links; none if all have as many. */
export function hubsOf(graph: Graph, job: Job): Hubs {
  if (!known.has(graph)) known.set(graph, findHubs(graph, job))
  return known.get(graph)!
}

function findHubs(graph: Graph, job: Job): Hubs {
  const sample = new Float64Array(SAMPLED)
    .map((_, i) => degree(graph, Math.floor((i * graph.nodeCount) / SAMPLED)))
    .sort()
  const bound = sample[Math.round(0.89 * SAMPLED)]
  const found: number[] = []
  for (let node = 0; node < graph.nodeCount; node++) {
    if (degree(graph, node) > bound) found.push(node)
  }
  const nodes = Uint32Array.from(found)
  return { nodes, graph: inducedSubgraph(graph, nodes, job) }
}
