// Guesses where an edge list starts, and what its columns are.
import { usageError } from '../../base/errors'
import { Job } from '../../base/job'
import type { FileSettings } from '../../graph/file-settings'
import type { Doubt } from '../glimpse'
import { looksNumeric } from '../numbers'
import { forEachRow, type Dialect } from '../rows'
import {
  belowTitle,
  columnIndex,
  columnNames,
  commentedHeader,
  countsUp,
  headerCells,
  requireColumn,
  usual,
  valuesOf,
  wordAboveNumbers,
  type Sample,
  type SampleRow,
} from '../sample'
import { areTimes, guessEnds, hasTerseNames, namedEnds } from './edge-ends'
import { anyEntry } from './shapes/entries'
import { findWeightColumn, guessWeightDecimal, noSuchWeight } from './weights'

/** With fewer edges, an edge could match their number by chance. */
const LEAST_COUNTED = 10

export interface EdgeLayout {
  dialect: Dialect
  /** Empty if there is none. */
  header: string[]
  /** The first rows of edges. */
  body: SampleRow[]
  names: string[]
  /** Whether the header says which columns the ends are. */
  named: boolean
  source: number
  target: number
  /** −1 for none. */
  weight: number
  /** Rows end in NetworkX's `{'weight': 2}`, which the separator splits anyhow. */
  hasDictionary: boolean
  /** As given or guessed. */
  settings: FileSettings
  doubts: Doubt[]
}

export function guessEdgeLayout(sample: Sample, given: FileSettings = {}): EdgeLayout {
  const { file } = sample
  const doubts: Doubt[] = []
  const rows = given.skip === undefined ? belowPreamble(sample, doubts) : sample.rows
  const hasHeader = given.header ?? startsWithHeader(rows, given)
  const commented = commentedHeader(sample, rows[0]) ?? []
  const header = hasHeader ? headerCells(rows) : namedEnds(commented) ? commented : []
  const body = rows.slice(Number(hasHeader))
  const hasDictionary = body.length > 0 && body.every(({ cells }) => cells[2]?.startsWith('{'))
  const width = hasDictionary && !hasHeader ? 3 : Math.max(2, header.length, rows[0].count)
  const names = columnNames(header, width)

  const named = namedEnds(header)
  const guess = named ? { ends: named } : guessEnds(header, names, body)
  const chosen = [given.source, given.target].map((name) =>
    name === undefined ? name : requireColumn(names, name, file),
  )
  const source = chosen[0] ?? guess.ends[chosen[1] === guess.ends[0] ? 1 : 0]
  const target = chosen[1] ?? guess.ends[source === guess.ends[1] ? 0 : 1]
  if (source === target) {
    throw usageError(`“${names[source]}” cannot be both ends of an edge.`, 'Choose two columns.')
  }
  if (guess.doubt && chosen.includes(undefined)) doubts.push(guess.doubt)
  if (!hasHeader && given.header === undefined && mayBeHeader(body, source, target)) {
    const [u, v] = [source, target].map((column) => body[0].cells[column])
    const message = `The first row (${u}, ${v}) was read as an edge. If it is a header, say so.`
    doubts.push({ setting: 'header', message })
  }

  const next = Math.max(source, target) + 1
  const isBareWeight = hasDictionary
    ? body.some(({ cells }) => cells.join().includes("'weight':"))
    : (width === next + 1 || file.head.startsWith('%')) && areWeights(valuesOf(body, next))
  if (header.length === 0 && isBareWeight && next < width) names[next] = 'weight'
  const weight = chooseWeight(names, [source, target], given.weight, file.source.name)

  const { delimiter } = sample.dialect
  const weights = hasDictionary ? [] : valuesOf(body, weight)
  const { decimal, doubt } = guessWeightDecimal(weights, delimiter, given)
  if (doubt) doubts.push(doubt)
  const settings: FileSettings = {
    encoding: file.encoding,
    separator: delimiter,
    decimal,
    skip: rows[0].line - 1,
    header: hasHeader,
    shape: 'edges',
    source: names[source],
    target: names[target],
    weight: names[weight] ?? null,
  }
  const dialect = { ...sample.dialect, skip: (body[0]?.line ?? Infinity) - 1 }
  return {
    dialect,
    header,
    body,
    names,
    named: !!named,
    source,
    target,
    weight,
    hasDictionary,
    settings,
    doubts,
  }
}

export function chooseWeight(
  names: string[],
  ends: number[],
  wanted: FileSettings['weight'],
  file: string,
) {
  if (wanted === null) return -1
  const others = names.map((name, column) => (ends.includes(column) ? '' : name))
  if (wanted === undefined) return findWeightColumn(others)
  const column = columnIndex(names, wanted)
  if (column < 0 || ends.includes(column)) throw noSuchWeight(wanted, others.filter(Boolean), file)
  return column
}

const areWeights = (values: string[]) => looksNumeric(values[0]) && !areTimes(values)

/** The rows after any title and any line of counts. */
function belowPreamble(sample: Sample, doubts: Doubt[]): SampleRow[] {
  const isHeader = (cells: string[]) => {
    const ends = namedEnds(cells)
    return ends !== undefined && !recurs(sample.rows, cells, ends)
  }
  const rows = belowTitle(sample.rows, isHeader)
  if (isCountLine(sample, rows)) {
    const message = `Line ${rows[0].line} (${rows[0].cells.join(' ')}) was read as the numbers of nodes and edges, not as an edge.`
    doubts.push({ setting: 'skip', message })
    return rows.slice(1)
  }
  if (rows[0] !== sample.rows[0] && !isHeader(rows[0].cells)) {
    doubts.push({ setting: 'skip', message: `The text above line ${rows[0].line} was skipped.` })
  }
  return rows
}

/** `nodes edges` or `rows columns edges`, borne out by the rest of the file. */
function isCountLine({ file, dialect }: Sample, [first, ...rest]: SampleRow[]): boolean {
  const { cells } = first
  const isShaped = cells.length === 2 || (cells.length === 3 && cells[0] === cells[1])
  if (!isShaped || rest.length === 0 || !cells.every((cell) => /^\d{1,9}$/.test(cell))) return false
  const [nodes, edges] = [Number(cells[0]), Number(cells.at(-1))]
  const inRange = rest.every((row) => row.cells.slice(0, 2).every((cell) => Number(cell) <= nodes))
  if (!inRange || edges < rest.length) return false
  const fits = usual(rest.map(({ count }) => count)) === first.count
  if (fits && edges < LEAST_COUNTED) return false
  if (edges > 1e6) return !fits || edges > nodes
  let counted = 0
  forEachRow(file, { ...dialect, skip: first.line }, new Job(), () => ++counted <= edges)
  return counted === edges
}

function startsWithHeader(rows: SampleRow[], given: FileSettings): boolean {
  const [{ cells }, ...rest] = rows
  const wanted = [given.source, given.target, given.weight, given.tie]
  if (wanted.some((name) => name && !looksNumeric(name) && cells.includes(name))) return true
  const named = namedEnds(cells)
  if (named) return !recurs(rows, cells, named)
  const filled = cells.flatMap((cell, column) => (cell ? [column] : []))
  if (cells[0] === '' && valuesOf(rest, 0).length > 0) return cells.length > 2
  if (headerCells(rows).length > cells.length && !cells.some((cell) => looksNumeric(cell))) {
    return true
  }
  // pandas heads unnamed columns 0, 1, 2…
  if (countsUp(cells)) return rest.length > 1 && !valuesOf(rest, 0).some((id) => looksNumeric(id))
  if (filled.slice(0, 2).some((column) => looksNumeric(cells[column]))) return false
  if (wordAboveNumbers(rows)) return !recurs(rows, cells, filled.slice(0, 2))
  const hasNames =
    hasTerseNames(cells) ||
    findWeightColumn(cells.slice(2)) >= 0 ||
    cells.some((cell, column) => column > 1 && headsAnswers(cell, valuesOf(rest, column))) ||
    (areTimes(valuesOf(rest, 0)) && !areTimes([cells[0]]))
  return hasNames && !recurs(rows, cells, filled)
}

const headsAnswers = (cell: string, below: string[]) =>
  anyEntry(cell) === undefined &&
  below.length > 2 &&
  below.every((text) => anyEntry(text) !== undefined)

/** Whether these cells are nodes of other rows, as `node1` may be. A `source` node is no sign. */
function recurs(rows: SampleRow[], cells: string[], columns: number[]): boolean {
  if (cells.some((cell) => /^(source|from)$/i.test(cell))) return false
  const names = columns.map((column) => cells[column])
  const text = cells.join()
  return rows.some(
    (row) =>
      row.cells.join().trim() !== text &&
      columns.some((column) => names.includes(row.cells[column])),
  )
}

/** Two words that no other row has, and that are not formed like the ids below them. */
function mayBeHeader(body: SampleRow[], source: number, target: number): boolean {
  const { cells } = body[0]
  const form = (id = '') => id.replace(/\d+/g, '0')
  const isLikeOthers = (column: number) =>
    /\d/.test(cells[column]) &&
    body.slice(1).some((row) => form(row.cells[column]) === form(cells[column]))
  const ends = [source, target]
  if (body.length < 2 || cells.some((cell) => looksNumeric(cell)) || ends.some(isLikeOthers)) {
    return false
  }
  return !recurs(body, cells, ends)
}
