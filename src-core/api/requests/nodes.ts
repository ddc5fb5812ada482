import { z } from 'zod'
import { colouring, type Group } from '../appearance'
import { selection } from '../selection'
import { query, runId } from './define'

/** A column of the node table: one of the run's own, or one of the user's by name. */
const tableColumn = z.union([
  z.enum(['id', 'community', 'confidence', 'before', 'degree']),
  z.strictObject({ name: z.string() }),
])
export type TableColumn = z.infer<typeof tableColumn>

const tableQuery = z.strictObject({
  sort: z.strictObject({ column: tableColumn, descending: z.boolean() }).optional(),
  /** Text to find; in a column of numbers, a value or a bound such as “> 5”. Any text column by default. */
  filter: z.strictObject({ column: tableColumn.optional(), text: z.string() }).optional(),
  within: selection.optional(),
})
export type TableQuery = z.infer<typeof tableQuery>

export interface TablePage {
  /** How many nodes pass the filters. */
  total: number
  start: number
  rows: { node: number; community: number; selected: boolean; cells: string[] }[]
}

export interface NodeBrief {
  node: number
  id: string
  degree: number
  community: number
}

export interface SelectionDetails {
  count: number
  /** Of the selected nodes' link ends, the share that stays among them. */
  linksWithin: number
  meanConfidence: number | null
  /** The largest first. For one node, those of its neighbours. */
  communities: { number: number; size: number }[]
  /** The selected nodes with most links; for one node, its neighbours. */
  prominent: NodeBrief[]
  /** For one node only. */
  node: (NodeBrief & { before: number; leftOut: string; values: [string, string][] }) | null
}

export interface MakeUp {
  groups: Group[]
  /** For each of the largest communities, its nodes in each group. With a selection, one row for it. */
  rows: number[][]
}

export const nodeRequests = {
  nodeTable: query<TablePage>()({
    runId,
    columns: z.array(tableColumn).max(2000),
    query: tableQuery,
    selection: selection.optional(),
    start: z.number().int().min(0),
    count: z.number().int().min(1).max(500),
  }),
  selectionDetails: query<SelectionDetails>()({ runId, selection }),
  makeUp: query<MakeUp>()({ runId, colouring, selection: selection.optional() }),
}
