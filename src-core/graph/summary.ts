import { distinct, sortedValues } from './columns'
import { connectedComponents } from './components'
import type { Column, Dataset } from './dataset'
import { nearlyComplete } from './density'
import { countOneWay, suggestsDirection } from './direction'
import type { ImportReport } from './import-report'
import { publishedBins, type SuggestedBins } from './published-bins'

export interface ColumnSummary {
  name: string
  kind: 'categorical' | 'numeric'
  /** Distinct values, not counting the missing one. */
  levels: number
  missing: number
  /** Numeric columns only. */
  range: { min: number; max: number } | null
}

export interface DatasetSummary {
  name: string
  simulated: boolean
  nodes: number
  /** Undirected, distinct, no loops. */
  edges: number
  /** The column of edge weights, if the network has one. */
  weight: string | null
  /** Whether nearly every pair is linked, so that only the weights can hold structure. */
  structureInWeights: boolean
  /** How many edges go one way only; null if the network has no direction. */
  oneWay: number | null
  suggestsDirection: boolean
  otherNetworks: { name: string; edges: number }[]
  columns: ColumnSummary[]
  isolated: number
  /** Connected components of two nodes or more. */
  components: number
  largestComponent: number
  report: ImportReport
  suggestedBins: SuggestedBins[]
  warnings: string[]
}

/** What the edges hold beyond being there. */
export const offersOf = (dataset: Dataset) => ({
  edges: dataset.graph.edgeCount,
  weight: dataset.weight?.name ?? null,
  structureInWeights: nearlyComplete(dataset),
  oneWay: countOneWay(dataset),
  suggestsDirection: suggestsDirection(dataset),
})
export type Offers = ReturnType<typeof offersOf>

export function summarizeDataset(dataset: Dataset): DatasetSummary {
  const { name, simulated, graph, columns, warnings, otherNetworks = [] } = dataset
  const { sizes } = connectedComponents(graph)
  const isolated = sizes.filter((size) => size === 1).length
  return {
    name,
    simulated,
    nodes: graph.nodeCount,
    ...offersOf(dataset),
    otherNetworks: otherNetworks.map((other) => ({
      name: other.name,
      edges: other.graph.edgeCount,
    })),
    columns: columns.map(summarizeColumn),
    isolated,
    components: sizes.length - isolated,
    largestComponent: sizes.reduce((largest, size) => Math.max(largest, size), 0),
    report: dataset.report,
    suggestedBins: publishedBins(dataset),
    warnings,
  }
}

function summarizeColumn(column: Column): ColumnSummary {
  const { name, kind } = column
  if (column.kind === 'categorical') {
    const missing = column.codes.reduce((count, code) => count + Number(code < 0), 0)
    return { name, kind, levels: column.levels.length, missing, range: null }
  }
  const sorted = sortedValues(column.values)
  return {
    name,
    kind,
    levels: distinct(sorted).length,
    missing: column.values.length - sorted.length,
    range: sorted.length > 0 ? { min: sorted[0], max: sorted[sorted.length - 1] } : null,
  }
}
