// A table that merely came along with the network is passed over if it does not describe its nodes.
import { inputError, isInputError } from '../base/errors'
import type { NodeIds } from '../graph/node-ids'
import type { NodeTable } from './node-table'
import type { PlannedFile } from './plan'
import { mayBeIdName } from './table-layout'

/** The file as passed over for this error. Undefined if the error must stop the import. */
export function passedOver(file: PlannedFile, error: unknown): PlannedFile | undefined {
  if (file.role !== 'table' || file.named || !isInputError(error)) return
  const { line, reason, remedy } = error.problem
  const words = [line && `Line ${line}:`, reason, remedy].filter(Boolean)
  return { ...file, role: 'ignore', reason: words.join(' '), doubtful: true }
}

/** Any few small numbers match a numbered network: a count of edges does, and a codebook's 1 to 5. */
export function refuseCoincidence(table: NodeTable, network: NodeIds): void {
  const { ids, columns, idColumn, file } = table
  if (ids.count === 0 || 2 * ids.count >= network.count || mayBeIdName(idColumn)) return
  const first = Number(ids.get(0))
  for (let row = 0; row < ids.count && columns.length > 0; row++) {
    if (ids.get(row) !== String(first + row)) return
  }
  throw inputError(
    'It has rows for few of the nodes, and seems to be about something else.',
    'If it is a node table, add it as one (--nodes on the command line).',
    { file },
  )
}
