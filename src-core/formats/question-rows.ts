// Under its header, Qualtrics writes a row of the questions' wording and, in CSV, a row of import ids.
import { plainName, type SampleRow } from './sample'

const TOP_ROWS = 15
const METADATA = /^(startdate|enddate|recordeddate|responseid)$/

/** Those of the first rows that continue the header. */
export function questionRows(rows: SampleRow[]): SampleRow[] {
  const top = rows.slice(0, TOP_ROWS)
  const ids = top.findIndex(({ cells }) => cells.some((cell) => cell.startsWith('{"ImportId"')))
  if (ids > 0) return top.slice(Math.max(1, ids - 1), ids + 1)
  const words = (name: string, below = '') =>
    METADATA.test(plainName(name))
      ? below !== name && plainName(below) === plainName(name)
      : /^Q\d/.test(name) && /\S \S.*\?/.test(below)
  const header = top.findIndex(({ cells }, row) =>
    cells.some((name, column) => words(name, top[row + 1]?.cells[column])),
  )
  // Among the data, Q1 is a node's id or a quarter.
  const isHeader = header >= 0 && top.slice(0, header).every(({ cells }) => cells.length < 2)
  return isHeader ? [top[header + 1]] : []
}
