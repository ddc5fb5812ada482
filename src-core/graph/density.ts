import type { Dataset } from './dataset'
import { degree, type Graph } from './graph'

const NEARLY_ALL = 0.8

/** The share of pairs that are linked, among the nodes that have any link. */
export function density(graph: Graph): number {
  let linked = 0
  for (let node = 0; node < graph.nodeCount; node++) if (degree(graph, node) > 0) linked++
  return linked < 2 ? 0 : (2 * graph.edgeCount) / (linked * (linked - 1))
}

export const linksNearlyAll = (graph: Graph) => density(graph) >= NEARLY_ALL

/** Whether nearly every pair is linked, so that any structure is in the weights, and they differ. */
export function nearlyComplete({ graph }: Pick<Dataset, 'graph'>): boolean {
  const { weights } = graph
  return !!weights && linksNearlyAll(graph) && weights.some((weight) => weight !== weights[0])
}
