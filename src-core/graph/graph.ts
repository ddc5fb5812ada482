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

/** Whether an entry's edge leaves the node whose row it is in, arrives there, or both. */
export const [OUT, IN, BOTH_WAYS] = [1, 2, 3]

/** Which way the edges of a graph go. Its arrays stand beside the graph's `neighbours`. */
export interface Direction {
  ways: Uint8Array
  /**
   * Where an edge goes both ways, the weight of the arc that leaves the row's node; 0 elsewhere.
   * Absent if the graph has no weights, or no such edge.
   */
  ownWeights?: Float32Array
  /** Whether the file says that it is directed, and does not just name one end before the other. */
  declared: boolean
}

/**
 * The edges of a directed network, as rows that are not symmetric: `outgoing` has each node's targets
 * and `incoming` its sources. In both, `edgeCount` is the number of entries.
 */
export interface Arcs {
  outgoing: Graph
  incoming: Graph
}
