/**
 * An undirected graph without loops or repeats, as compressed sparse rows. Each edge stands in the
 * rows of both its ends: node i's neighbours, ascending, are `neighbours[offsets[i]…offsets[i + 1])`.
 */
export interface Graph {
  nodeCount: number
  edgeCount: number
  offsets: Uint32Array
  neighbours: Uint32Array
  /** Positive, one beside each entry of `neighbours`. */
  weights?: Float32Array
}

export const degree = (graph: Graph, node: number) => graph.offsets[node + 1] - graph.offsets[node]

/**
 * The edges of a directed network, as rows that are not symmetric: `outgoing` has each node's targets
 * and `incoming` its sources. In both, `edgeCount` is the number of entries.
 */
export interface Arcs {
  outgoing: Graph
  incoming: Graph
}
