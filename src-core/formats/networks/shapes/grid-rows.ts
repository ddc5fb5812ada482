// Reading and showing the rows of a matrix of either kind.
import type { Job } from '../../../base/job'
import type { FileSettings } from '../../../graph/file-settings'
import type { Glimpse, Reading } from '../../glimpse'
import { counted } from '../../quoting'
import { forEachRow, type Row } from '../../rows'
import { GLIMPSE_ROWS } from '../../sample'
import type { NetworkSink } from '../sink'
import { parseWeight } from '../weights'
import { markEntry, wordEntry } from './entries'
import { isTotal, type Grid } from './grid'

const GLIMPSE_COLUMNS = 30

export function glimpseGrid(grid: Grid, settings: FileSettings): Glimpse {
  const { labels, hasRowLabels, attributes, size, body, doubts } = grid
  const length = Math.min(size, GLIMPSE_COLUMNS)
  const names = Array.from({ length }, (_, j) => labels[j] ?? String(j + 1))
  const columns = hasRowLabels ? ['', ...attributes, ...names] : names
  const rows = body.slice(0, GLIMPSE_ROWS).map(({ cells }) => columns.map((_, j) => cells[j] ?? ''))
  return { settings: { ...grid.settings, ...settings }, columns, rows, doubts }
}

export const gridLinks = (
  { entries }: Grid,
  rowId: (i: number) => string,
  columnId: (j: number) => string,
): Reading['links'] =>
  entries
    .flatMap((row, i) =>
      row.flatMap((value, j): Reading['links'] => (value > 0 ? [[rowId(i), columnId(j)]] : [])),
    )
    .filter(([u, v]) => u !== v)

/** Visits the rows of entries, numbered from 0, once their width is checked. */
export function forEachGridRow(
  grid: Grid,
  job: Job,
  visit: (row: Row, i: number) => void,
  onTotal?: (line: number) => void,
): void {
  const { file, dialect, size, labels, hasRowLabels, offset, hasTotals } = grid
  const mayBeShort = isTriangle(grid)
  let i = 0
  forEachRow(file, dialect, job, (row) => {
    if (hasRowLabels && isTotal(row.text(0)) && !labels.includes(row.text(0))) {
      return onTotal?.(row.line)
    }
    const length = row.count - offset
    const isShort = length < size && !(mayBeShort && (length === i || length === i + 1))
    if (row.width - offset > size + Number(hasTotals) || isShort) {
      if (row.unterminated && length < size) throw row.cutOff()
      throw row.error(
        `This row has ${counted(length, 'value')} where the matrix has ${counted(size, 'column')}.`,
        'Give every row a value for each column.',
      )
    }
    if (hasRowLabels && row.isEmpty(0)) throw row.error('This row has no label.', 'Fill it in.')
    visit(row, i++)
  })
}

export const isTriangle = ({ body, size }: Grid) => body.length > 0 && body[0].count < size

/** NaN where it is marked as missing. On the `diagonal`, any text will do. */
export function entryAt(row: Row, column: number, grid: Grid, diagonal = -1): number {
  const cell = grid.offset + column
  if (row.isEmpty(cell)) return 0
  const { bytes, bounds } = row
  const value = parseWeight(bytes, bounds[cell], bounds[cell + 1], grid.settings.decimal)
  if (!Number.isNaN(value)) return value
  if (column === diagonal) return 0
  const text = row.text(cell)
  const meaning = wordEntry(text) ?? (grid.hasMarks ? markEntry(text) : undefined)
  if (meaning !== undefined) return meaning
  throw row.error(`“${text}” is not a number.`, 'Write 0 where there is no edge.')
}

export function addLabel(label: string, sink: NetworkSink): number {
  if (sink.ids.indexOf(label) < 0) return sink.ids.add(label)
  throw sink.error(`The matrix has the label “${label}” twice.`, 'Give each node its own label.')
}

export const totalSkipper = (sink: NetworkSink) => (line: number) =>
  sink.skip('a total, not a node', line)

export const TOTALS_LEFT_OUT = 'The last column holds totals, and was left out.'
