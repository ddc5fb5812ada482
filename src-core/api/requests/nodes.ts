import { z } from 'zod'
import { colouring } from '../../queries/appearance'
import type { Commonest, MakeUp, SelectionDetails } from '../../queries/inspect'
import { tableColumn, tableQuery, type TablePage } from '../../queries/node-table'
import { selection } from '../../queries/selection'
import { query, runId } from './define'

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
  commonest: query<Commonest[]>()({ runId, colouring }),
  makeUp: query<MakeUp>()({ runId, colouring, selection: selection.optional() }),
}
