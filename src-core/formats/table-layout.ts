// Guesses the header of a delimited node table, and which column holds the ids.
import type { NodeIds } from '../graph/node-ids'
import type { Dialect } from './rows'
import { headerCells, plainName, type Sample, wordAboveNumbers } from './sample'

export interface TableLayout {
  dialect: Dialect
  /** The line of the first node. */
  firstLine: number
  names: string[]
  id: number
  /** What the guess is unsure of. */
  doubts: string[]
}

export const isIdName = (cell: string) => /^(id|(node|vertex)(id)?)$/.test(plainName(cell))

export function guessTableLayout(
  { dialect, rows: allRows }: Sample,
  network: NodeIds,
): TableLayout {
  const isNode = (text = '') => network.indexOf(text) >= 0
  const titles = Math.max(
    0,
    allRows.findIndex(({ cells }) => cells.length > 1),
  )
  const rows = isNode(allRows[0].cells[0]) ? allRows : allRows.slice(titles)
  const [top] = rows
  const startsWithId = isNode(top.cells[0]) || /^\d+$/.test(top.cells[0])
  const hasHeader = !startsWithId || wordAboveNumbers(rows)
  const header = hasHeader ? headerCells(rows) : []
  const width = Math.max(header.length, ...rows.slice(0, 1).map(({ count }) => count))
  const names = Array.from({ length: width }, (_, i) => header[i] || `column_${i + 1}`)

  // A column named like an id goes before the first column, which may only number the rows.
  const where = (test: (cell: string) => boolean) =>
    header.flatMap((cell, column) => (test(cell) ? [column] : []))
  const candidates = [...where(isIdName), 0, ...where((cell) => /(id|name|label)$/i.test(cell))]
  const matches = (column: number) =>
    new Set(rows.map(({ cells }) => cells[column]).filter(isNode)).size
  const id = candidates.reduce((best, next) => (matches(next) > 2 * matches(best) ? next : best))

  const doubts: string[] = []
  if (rows !== allRows && titles > 0) doubts.push(`The text above line ${top.line} was skipped.`)
  if (!hasHeader) doubts.push('No header was found, so the columns are named by their position.')
  if (id !== candidates[0]) doubts.push(`Nodes were matched by the column “${names[id]}”.`)
  return { dialect, firstLine: top.line + Number(hasHeader), names, id, doubts }
}
