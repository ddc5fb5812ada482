import { communityTitle } from '../analysis/names'
import type { Run } from '../analysis/run'
import type { Dataset, Factor } from '../graph/dataset'
import { degree } from '../graph/graph'
import { nodeNamer } from './node-names'

const MOST_MATCHES = 8

export interface NodeCard {
  node: number
  id: string
  /** From a column of names, or else the id. */
  name: string
  /** Empty without a run. */
  community: string
  /** Links in the whole network. */
  degree: number
}

export interface NodeMatches {
  total: number
  /** The best few. `found` is the matching cell, where that is neither the id nor the name. */
  matches: (NodeCard & { found?: string })[]
}

const textColumns = ({ columns }: Dataset): Factor[] =>
  columns.flatMap((column) => (column.kind === 'categorical' ? [column] : []))

export const titleInRun = ({ names }: Run, community: number) =>
  community ? communityTitle(names, community) : 'Left out'

/** Says who a node is. */
export function nodeCards(dataset: Dataset, run?: Run): (node: number) => NodeCard {
  const nameOf = nodeNamer(dataset)
  return (node) => ({
    node,
    id: dataset.ids.get(node),
    name: nameOf(node),
    community: run ? titleInRun(run, run.community[node]) : '',
    degree: degree(dataset.graph, node),
  })
}

/** Whole matches come first, then beginnings, then the rest; among equals, ids and then hubs. */
export function searchNodes(dataset: Dataset, run: Run | undefined, text: string): NodeMatches {
  const wanted = text.trim().toLowerCase()
  if (!wanted) return { total: 0, matches: [] }
  const score = (cell: string) => {
    const lower = cell.toLowerCase()
    const at = lower.indexOf(wanted)
    if (at !== 0) return at < 0 ? 0 : 1
    return lower === wanted ? 3 : 2
  }
  const columns = textColumns(dataset).map((column) => ({
    column,
    scores: Uint8Array.from(column.levels, score),
  }))
  const { graph } = dataset
  const best: { node: number; rank: number; column?: Factor }[] = []
  let total = 0

  for (let node = 0; node < graph.nodeCount; node++) {
    let top = score(dataset.ids.get(node))
    let source: Factor | undefined
    for (const { column, scores } of columns) {
      const level = column.codes[node]
      if (level < 0 || scores[level] <= top) continue
      top = scores[level]
      source = column
    }
    if (!top) continue
    total++
    const rank = (2 * top + Number(!source)) * graph.nodeCount + degree(graph, node)
    if (best.length === MOST_MATCHES && rank <= best[MOST_MATCHES - 1].rank) continue
    best.push({ node, rank, column: source })
    best.sort((a, b) => b.rank - a.rank).splice(MOST_MATCHES)
  }

  const cardOf = nodeCards(dataset, run)
  const matches = best.map(({ node, column }) => {
    const card = cardOf(node)
    const cell = column?.levels[column.codes[node]]
    return column && cell !== card.name ? { ...card, found: `${column.name}: ${cell}` } : card
  })
  return { total, matches }
}
