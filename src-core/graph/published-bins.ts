import type { Binning } from './binning'
import type { Dataset } from './dataset'

/** Cuts that published work used on this very data set. */
export interface SuggestedBins {
  binning: Binning
  source: string
}

const COLUMN = 'feature_count'

/** The paper's three social networks, known by their number of nodes and of distinct edges. */
const NETWORKS = [
  { name: 'LastFM', nodes: 7624, edges: 27_806, cuts: [200, 400, 600] },
  { name: 'Facebook', nodes: 22_470, edges: 170_823, cuts: [15] },
  { name: 'GitHub', nodes: 37_700, edges: 289_003, cuts: [18] },
]

/** Offered to the user, and never applied unasked. */
export function publishedBins({ graph, columns }: Dataset): SuggestedBins[] {
  if (!columns.some(({ name, kind }) => name === COLUMN && kind === 'numeric')) return []
  return NETWORKS.filter(
    ({ nodes, edges }) => nodes === graph.nodeCount && edges === graph.edgeCount,
  ).map(({ name, cuts }) => ({
    binning: { column: COLUMN, cuts },
    source: `Mu et al. (2022) on ${name}`,
  }))
}
