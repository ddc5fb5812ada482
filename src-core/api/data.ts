// What the window and the command are told about a loaded network.
import type { ImportReport, SuggestedBins } from './import'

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
  columns: ColumnSummary[]
  isolated: number
  /** Connected components of two nodes or more. */
  components: number
  largestComponent: number
  report: ImportReport
  suggestedBins: SuggestedBins[]
  warnings: string[]
}
