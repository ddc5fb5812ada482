// The first rows of a delimited file, from which its layout is guessed.
import { inputError, NetoutError, usageError } from '../base/errors'
import { Job } from '../base/job'
import type { FileSettings } from '../graph/file-settings'
import { isNoNumber, looksNumeric } from './numbers'
import { forEachRow, type Dialect } from './rows'
import type { TextFile } from './text'

const SAMPLE_ROWS = 200
const SAMPLE_CELLS = 200_000
const MOST_TITLE_ROWS = 12
export const GLIMPSE_ROWS = 20
/** With how much each is trusted. The earlier wins a tie, as later ones turn up inside cells. */
const DELIMITERS = Object.entries({ '\t': 1, ';': 1, ',': 1, '|': 1, ' ': 0.7, ':': 0.6, '~': 0.6 })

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
  /** Whether these are all the rows there are. */
  complete: boolean
}

/** A header cell without its case and punctuation. */
export const plainName = (text: string) => text.toLowerCase().replace(/[\s_.:#-]/g, '')

export function sampleRows(file: TextFile, settings: FileSettings = {}): Sample {
  const place = { file: file.source.name }
  if (file.binary) {
    throw inputError('This is binary data, not text.', 'Export it as CSV.', place)
  }
  const declared = /^"?sep=(.)"?[,;\t]*[\r\n]/i.exec(file.head)?.[1]
  const given = settings.separator ?? declared
  if (given && !/^[\t !#-~]$/.test(given)) {
    throw usageError(`“${given}” cannot separate cells.`, 'Choose another separator.')
  }
  const skip = settings.skip ?? (declared ? 1 : 0)
  const trials = (given ? [[given, 1] as const] : DELIMITERS).map(([delimiter, trust]) => {
    const trial = tryDialect(file, { delimiter, hashedNames: true, skip })
    return { ...trial, fit: trust * fit(trial.rows, delimiter) * (trial.error ? 0.9 : 1) }
  })
  const best = trials.reduce((a, b) => (b.fit > a.fit ? b : a))
  const hashedNames = usesHashedNames(best.rows)
  const dialect = { ...best.dialect, hashedNames }
  const { rows, error, complete } = hashedNames ? best : tryDialect(file, dialect)
  if (error) throw error
  if (rows.length === 0) {
    throw inputError('The file holds only comments and blank rows.', 'Choose another file.', place)
  }
  return { file, dialect, rows, complete }
}

/** Whether the first row has a word above a column of numbers. */
export function wordAboveNumbers([first, ...rest]: SampleRow[]): boolean {
  return first.cells.some((cell, column) => {
    if (cell === '' || isNoNumber(cell) || looksNumeric(cell)) return false
    const below = valuesOf(rest, column).filter((text) => text !== cell && !isNoNumber(text))
    return below.length > 0 && below.every((text) => looksNumeric(text))
  })
}

export const valuesOf = (rows: SampleRow[], column: number) =>
  rows.map(({ cells }) => cells[column]).filter(Boolean)

/** 0, 1, 2… or 1, 2, 3… */
export const countsUp = (texts: string[]) =>
  /^[01]$/.test(texts[0]) && texts.every((text, i) => text === String(Number(texts[0]) + i))

/** The header's cells. R leaves out the one above its row names, which is put back as empty. */
export function headerCells([header, ...rest]: SampleRow[]): string[] {
  const short = rest.length > 0 && usual(rest.map(({ count }) => count)) === header.count + 1
  const isFull = rest.filter(({ cells }) => cells.length > header.count).length > rest.length / 2
  const hasRowNames = new Set(valuesOf(rest, 0)).size === rest.length
  return short && isFull && hasRowNames ? ['', ...header.cells] : header.cells
}

/** The rows from the header on, or from the first data. `isHeader` knows a header by its names. */
export function belowTitle(rows: SampleRow[], isHeader: (cells: string[]) => boolean): SampleRow[] {
  const top = rows.slice(0, Math.min(MOST_TITLE_ROWS + 1, rows.length - 1))
  const width = usual(rows.map(({ cells }) => cells.length))
  const isText = ({ cells }: SampleRow) =>
    cells.length < width || !cells.every((cell) => looksNumeric(cell))
  const named = top.findIndex(({ cells }) => cells.length >= Math.min(2, width) && isHeader(cells))
  if (named >= 0 && top.slice(0, named).every(isText)) return rows.slice(named)

  const isTitle = ({ cells, line }: SampleRow, i: number) => {
    const below = rows.slice(i + 1)
    const filled = cells.filter(Boolean).length
    // A lone cell may yet be the header above R's row names, or lack the one above the ids.
    if (filled === 1 && width > 1) return width > 2 || (cells[0] !== '' && !isLoneHeader(rows, i))
    if (cells.every((cell) => looksNumeric(cell))) return false
    const standsApart = below[0].line > line + 1 && below[1]?.line === below[0].line + 1
    const misfits = standsApart && cells.length !== width && rows[i].count !== below[0].count
    const aboveHeader =
      below[0].cells.every((cell) => !looksNumeric(cell)) && wordAboveNumbers(below)
    return misfits || (aboveHeader && cells.join() !== below[0].cells.join())
  }
  let start = 0
  while (start < top.length && isTitle(rows[start], start)) start++
  return rows.slice(start)
}

const isLoneHeader = (rows: SampleRow[], i: number) =>
  rows[i].count === 1 &&
  /^[a-z][\w.]*$/i.test(rows[i].cells[0]) &&
  countsUp(valuesOf(rows.slice(i + 1), 0))

/** The names in a comment just above the data, as in `# source target`, if they fit its columns. */
export function commentedHeader({ file, dialect }: Sample, first: SampleRow): string[] | undefined {
  const above = file.head.split(/\r\n|\r|\n/, first.line)[first.line - 2] ?? ''
  if (!/^[#%]/.test(above)) return
  const cells = above
    .replace(/^[#%]+ */, '')
    .trimEnd()
    .split(dialect.delimiter === ' ' ? /\s+/ : dialect.delimiter)
  return cells.length === first.count ? cells.map((cell) => cell.trim()) : undefined
}

/** A name for every column, none of them twice. */
export function columnNames(header: string[], width: number): string[] {
  const taken = new Set<string>()
  return Array.from({ length: width }, (_, column) => {
    const wanted = header[column]?.trim().replace(/\s+/g, ' ') || `column_${column + 1}`
    const name = taken.has(wanted) ? `${wanted}_${column + 1}` : wanted
    taken.add(name)
    return name
  })
}

/** In any case, if no name is exactly the one wanted; −1 if there is none. */
export function nameIndex(names: string[], wanted: string): number {
  if (names.includes(wanted)) return names.indexOf(wanted)
  return names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase())
}

/** By name, or else by position from 1; −1 if neither. */
export function columnIndex(names: string[], wanted: string): number {
  const named = nameIndex(names, wanted)
  if (named >= 0) return named
  return /^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length ? Number(wanted) - 1 : -1
}

export function requireColumn(names: string[], wanted: string, file: TextFile): number {
  const column = columnIndex(names, wanted)
  if (column >= 0) return column
  const remedy = `The columns are: ${names.slice(0, 20).join(', ')}.`
  throw inputError(`There is no column named “${wanted}”.`, remedy, { file: file.source.name })
}

/** The commonest value; the later wins a tie. */
export function usual(values: number[]): number {
  const counts = new Map<number, number>()
  let best = values[0]
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1
    counts.set(value, count)
    if (count >= (counts.get(best) ?? 0)) best = value
  }
  return best
}

function tryDialect(file: TextFile, dialect: Dialect) {
  const rows: SampleRow[] = []
  let cellCount = 0
  let complete = true
  try {
    forEachRow(file, dialect, new Job(), (row) => {
      const width = Math.min(row.width, SAMPLE_CELLS)
      const cells = Array.from({ length: width }, (_, cell) => row.text(cell))
      rows.push({ line: row.line, cells, count: Math.min(row.count, SAMPLE_CELLS) })
      cellCount += width
      complete = rows.length < SAMPLE_ROWS && (cellCount < SAMPLE_CELLS || rows.length < 5)
      return complete
    })
  } catch (error) {
    if (!(error instanceof NetoutError)) throw error
    return { dialect, rows, complete, error }
  }
  return { dialect, rows, complete, error: null }
}

/** How many rows the delimiter splits, and splits alike. `1 2 0,5` is not split by its comma. */
function fit(rows: SampleRow[], delimiter: string): number {
  const holdsCells = (cell = '') => /^\d+\s+\d[\d.]*(\s|$)|^\S+ \S+ \{|\t/.test(cell)
  const data = rows.filter(({ cells }) => !/^[#%]/.test(cells[0]))
  const judged = data.length > 0 ? data : rows
  const counts = judged
    .filter(({ cells }) => !holdsCells(cells[0]) && !(delimiter === '\t' && holdsCells(cells[1])))
    .map(({ count }) => count)
    .filter((count) => count > 1)
  const width = usual(counts)
  const alike = counts.filter((count) => count === width)
  return (3 * counts.length + alike.length) / (4 * Math.max(1, judged.length))
}

/** Hashtags are names if they stand in the second column too, or start many of the later rows. */
function usesHashedNames(rows: SampleRow[]): boolean {
  const isHashed = (cell = '') => /^#[^\s#]/.test(cell)
  if (rows.some(({ cells }) => isHashed(cells[1]))) return true
  const width = usual(rows.map(({ count }) => count))
  const hashed = rows.slice(1).filter(({ cells, count }) => isHashed(cells[0]) && count === width)
  const many =
    hashed.length > 0 && hashed.length + Number(isHashed(rows[0].cells[0])) > rows.length / 3
  return many && !rows.some(({ cells }) => looksNumeric(cells[0]))
}
