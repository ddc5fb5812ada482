// What the formats that number their nodes from 1 share.
import type { Job } from '../../base/job'
import type { Dialect, Row } from '../rows'
import { addId } from './names'
import type { NetworkSink } from './sink'
import { noSuchWeight, parseWeight } from './weights'

export const WORDS: Dialect = { delimiter: ' ', hashedNames: false, skip: 0 }

export const numberAt = (row: Row, cell: number) =>
  row.isEmpty(cell) ? NaN : parseWeight(row.bytes, row.bounds[cell], row.bounds[cell + 1])

export function countAt(row: Row, cell: number, what: string): number {
  const count = numberAt(row, cell)
  if (Number.isInteger(count) && count >= 0) return count
  const found = row.isEmpty(cell) ? 'This line lacks the' : `“${row.text(cell)}” is not a`
  throw row.error(`${found} number of ${what}.`, 'Correct this line.')
}

/** The index, from 0, of the node that a cell numbers. */
export function nodeAt(row: Row, cell: number, nodeCount: number): number {
  const number = numberAt(row, cell)
  if (Number.isInteger(number) && number >= 1 && number <= nodeCount) return number - 1
  if (row.isEmpty(cell) && row.unterminated) throw row.cutOff()
  const found = row.isEmpty(cell)
    ? 'A node is missing here'
    : `“${row.text(cell)}” is not one of the nodes`
  throw row.error(
    `${found}: they are numbered from 1 to ${nodeCount}.`,
    'Correct this line, or the number of nodes.',
  )
}

export function addNodes(
  sink: NetworkSink,
  count: number,
  job: Job,
  idOf = (node: number) => String(node + 1),
): void {
  for (let node = 0; node < count; node++) {
    addId(sink.ids, idOf(node))
    if (node % 65_536 === 0) job.tick()
  }
}

/** The rows and then the columns of a matrix, each numbered from `first`. */
export function addTwoModes(sink: NetworkSink, rows: number, columns: number, job: Job, first = 1) {
  addNodes(sink, rows + columns, job, (node) =>
    node < rows ? `row ${node + first}` : `column ${node - rows + first}`,
  )
  for (let node = 0; node < rows + columns; node++) {
    sink.setAttribute(node, 'mode', node < rows ? 'row' : 'column')
  }
  if (sink.settings.twoMode) return
  sink.warn('The matrix is not square, so its rows and its columns were read as two kinds of node.')
}

/** Their weights have no name but the usual one. */
export function requirePlainWeight({ settings: { weight }, weightName, file }: NetworkSink): void {
  if (weight && weight !== weightName) throw noSuchWeight(weight, [weightName], file)
}
