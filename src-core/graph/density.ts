import type { Dataset } from './dataset'
import { degree, type Graph } from './graph'

/** From this density, whether a pair is linked says next to nothing. */
export const NEARLY_ALL = 0.8

/** The share of pairs that are linked, if the edges lie among this many nodes. */
export const density = ({ edgeCount }: Graph, nodes: number) =>
  (2 * edgeCount) / (nodes * (nodes - 1))

/** How many nodes are not isolated. */
export function countLinked(graph: Graph): number {
  let linked = 0
  for (let node = 0; node < graph.nodeCount; node++) if (degree(graph, node) > 0) linked++
  return linked
}

/** Whether nearly every pair is linked, isolated nodes aside, and there are weights that differ. */
export function nearlyComplete({ graph }: Pick<Dataset, 'graph'>): boolean {
  const { weights } = graph
  if (!weights) return false
  return (
    density(graph, countLinked(graph)) >= NEARLY_ALL &&
    weights.some((weight) => weight !== weights[0])
  )
}
