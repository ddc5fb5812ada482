// The first rows of a delimited file, from which its layout is guessed.
import { inputError, NetoutError } from '../api/errors'
import { Job } from '../api/job'
import { type Dialect, forEachRow } from './rows'
import type { TextFile } from './text'

const SAMPLE_ROWS = 200
/** The earlier wins a tie: commas and spaces turn up inside the cells of other dialects. */
const DELIMITERS = ['\t', ';', ',', '|', ' ']

export interface SampleRow {
  line: number
  /** Without the empty ones at the end. */
  cells: string[]
  /** How many cells there were with them. */
  count: number
}

export interface Sample {
  file: TextFile
  dialect: Dialect
  rows: SampleRow[]
}

export const looksNumeric = (text = '') => /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)

/** A header cell without its case and punctuation. */
export const plainName = (text: string) => text.toLowerCase().replace(/[\s_.:#-]/g, '')

export function sampleRows(file: TextFile): Sample {
  const trials = DELIMITERS.map((delimiter) => tryDialect(file, { delimiter, hashedNames: true }))
  const best = trials.reduce((a, b) => (fit(b.rows) > fit(a.rows) ? b : a))
  const hashedNames = best.rows.some(({ cells }) => /^[#%]\S/.test(cells[1] ?? ''))
  const dialect = { ...best.dialect, hashedNames }
  const { rows, error } = hashedNames ? best : tryDialect(file, dialect)
  if (error) throw error
  if (rows.length === 0) {
    throw inputError('The file holds only comments and blank rows.', 'Choose another file.', {
      file: file.source.name,
    })
  }
  return { file, dialect, rows }
}

/** Whether the first row has a word above a column of numbers. */
export function wordAboveNumbers([first, ...rest]: SampleRow[]): boolean {
  return first.cells.some((cell, column) => {
    const below = rest.map(({ cells }) => cells[column]).filter(Boolean)
    const isWord = cell !== '' && cell !== 'NA' && !looksNumeric(cell)
    return isWord && below.length > 0 && below.every((text) => looksNumeric(text))
  })
}

/** The header's cells. R leaves out the one above its row names, which is put back as empty. */
export function headerCells([header, ...rest]: SampleRow[]): string[] {
  const short = rest.length > 0 && rest.every(({ count }) => count === header.count + 1)
  return short && rest.some(({ cells }) => cells.length > header.count)
    ? ['', ...header.cells]
    : header.cells
}

function tryDialect(file: TextFile, dialect: Dialect) {
  const rows: SampleRow[] = []
  try {
    forEachRow(file, dialect, new Job(), (row) => {
      const cells = Array.from({ length: row.width }, (_, cell) => row.text(cell))
      return rows.push({ line: row.line, cells, count: row.count }) < SAMPLE_ROWS
    })
  } catch (error) {
    if (!(error instanceof NetoutError)) throw error
    return { dialect, rows, error }
  }
  return { dialect, rows, error: null }
}

/** The share of rows that the delimiter splits. `1 2 0,5` is not split by its comma. */
function fit(rows: SampleRow[]): number {
  const split = rows.filter(({ cells, count }) => count > 1 && !/^\d+\s+\d+\s/.test(cells[0]))
  return split.length / Math.max(1, rows.length)
}
