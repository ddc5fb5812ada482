// Where a data set came from, and what became of the rows of its files.
import type { FileSettings } from './file-settings'

export interface SkippedRows {
  reason: string
  count: number
  /** The first few. */
  lines: number[]
}

/** `rows` is the sum of the other counts and all that were skipped. An absent count is 0. */
export interface NetworkReport {
  file: string
  format: string
  /** Rows, elements or matrix entries that named an edge, or should have. */
  rows: number
  edges: number
  /** Given before in the same direction. */
  repeats: number
  /** Given before only in the other direction. */
  reversed: number
  loops: number
  zeroWeights: number
  /** Dropped, as they are unless they count by their size. */
  negativeWeights?: number
  /** Linked pairs that were not among the strongest. */
  weakPairs?: number
  skipped: SkippedRows[]
}

/** `rows` = `matched` + `notInNetwork.count` + all that were skipped. */
export interface TableReport {
  file: string
  idColumn: string
  rows: number
  matched: number
  /** They become isolated nodes. */
  notInNetwork: { count: number; examples: string[] }
  notInTable: { count: number; examples: string[] }
  skipped: SkippedRows[]
}

export interface ImportReport {
  /** Null for a simulated network. */
  network: NetworkReport | null
  tables: TableReport[]
  /** Files that came along but were not read. */
  ignored: { file: string; reason: string }[]
  /** Columns that hold a run's communities, and so are in no file but a project. */
  kept?: string[]
  /** Enough to read the same data again: the example, or each `name` and the `file` it was in. */
  example?: string
  simulation?: Record<string, unknown>
  origins?: {
    file: string
    name: string
    role: Required<FileSettings>['role']
    settings: FileSettings
  }[]
}
