// How files are to be read, what Netout understood of them, and what became of their rows.
import { z } from 'zod'
import type { Problem } from './errors'
import type { ExampleName } from './examples'
import type { SimulationSettings } from './lab'
import type { Binning } from './options'

export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', space: ' ', pipe: '|' } as const

/** A column's name, or its position from 1 if no column has that name. */
const column = z.string()

/** Corrections for one file. Whatever is absent is worked out from the file. */
export const fileSettings = z.strictObject({
  role: z.enum(['network', 'table', 'ignore']).optional(),
  encoding: z.string().optional().describe('The text encoding, such as utf-8 or windows-1252.'),
  separator: z
    .string()
    .length(1)
    .optional()
    .describe('What separates cells: comma, semicolon, tab, space, pipe or any one character.'),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark.'),
  skip: z
    .number()
    .int()
    .min(0)
    .optional()
    .describe('How many lines come before the data or its header.'),
  header: z.boolean().optional().describe('Whether the first row names the columns.'),
  shape: z
    .enum(['edges', 'matrix'])
    .optional()
    .describe('A list of edges, or an adjacency matrix.'),
  source: column.optional().describe('The column of each edge’s first node.'),
  target: column.optional().describe('The column of each edge’s second node.'),
  /** Null for none. */
  weight: column.nullable().optional().describe('The column of edge weights.'),
  id: column.optional().describe('The column of node ids in a table.'),
  types: z.array(z.strictObject({ column, type: z.enum(['categorical', 'numeric']) })).optional(),
  /** Values that mean “missing” in one column, or in all of them. They replace the default ones. */
  missingCodes: z
    .array(z.strictObject({ column: column.optional(), codes: z.array(z.string()) }))
    .optional(),
})

export type FileSettings = z.infer<typeof fileSettings>

/** A guess that could well be wrong. The window asks about it; the command warns. */
export interface Doubt {
  setting: keyof FileSettings
  message: string
}

/** The first rows of a file, as understood. */
export interface Glimpse {
  /** Every setting that applies to this file, as given or guessed. The others are absent. */
  settings: FileSettings
  columns: string[]
  rows: string[][]
  doubts: Doubt[]
}

export interface FilePreview extends Glimpse {
  /** Names the file among those opened together; a member of an archive is `archive.zip/member`. */
  name: string
  size: number | null
  /** Such as “Edge list”, “GraphML” or “Node table”. */
  format: string
  role: NonNullable<FileSettings['role']>
  /** Why it cannot be read with these settings. */
  problem: Problem | null
}

export interface SkippedRows {
  reason: string
  count: number
  /** The first few. */
  lines: number[]
}

/** `rows` = `edges` + `repeats` + `reversed` + `loops` + `zeroWeights` + all that were skipped. */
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
  /** Enough to read the same data again: the example, or each `name` and the `file` it was in. */
  example?: ExampleName
  simulation?: SimulationSettings
  origins?: { file: string; name: string; role: FilePreview['role']; settings: FileSettings }[]
}

/** Cuts that published work used on this very data set. */
export interface SuggestedBins {
  binning: Binning
  source: string
}
