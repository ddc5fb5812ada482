// Takes delimited text as a block of entries, and finds its labels and totals. Whether the block is
// an adjacency matrix, an incidence matrix or neither is for those readings to weigh.
import { Job } from '../../../base/job'
import type { FileSettings } from '../../../graph/file-settings'
import type { Doubt } from '../../glimpse'
import { forEachRow, type Dialect } from '../../rows'
import {
  belowTitle,
  countsUp,
  headerCells,
  valuesOf,
  type Sample,
  type SampleRow,
} from '../../sample'
import type { TextFile } from '../../text'
import { namedEnds } from '../edge-ends'
import { guessWeightDecimal } from '../weights'
import { anyEntry, isEntry, markEntry, plainEntry } from './entries'
import { areDistinct, shareOf } from './shape'
import { patternOf, type Pattern } from './grid-pattern'

/** Edge lists seldom have this many columns of numbers. */
export const WIDE = 7

export interface Grid {
  file: TextFile
  dialect: Dialect
  /** The header's first cell; empty if there is none. */
  corner: string
  /** Those of the columns; empty if there are none. */
  labels: string[]
  /** Those of the sample's rows; empty if there are none. */
  rowLabels: string[]
  hasRowLabels: boolean
  /** The columns between the labels and the entries, which describe each row's node. */
  attributes: string[]
  /** The column of the first entries. */
  offset: number
  /** The number of columns of entries. */
  size: number
  /** Whether a column of totals follows them. */
  hasTotals: boolean
  /** Whether links are ticked rather than numbered. */
  hasMarks: boolean
  body: SampleRow[]
  /** Those of the sample; NaN where one is missing or no number. */
  entries: number[][]
  /** The share of rows that hold only entries, or of cells if the labels agree; 0 if the header names the ends of an edge. */
  filled: number
  /** Whether the rows and the columns have much the same labels. */
  labelsAgree: boolean
  /** Whether their labels say that they are different things, such as people and events. */
  isTwoSided: boolean
  isSquare: boolean
  pattern: Pattern
  /** As given or guessed. */
  settings: FileSettings
  doubts: Doubt[]
}

/** R turns the column label `1` into `X1`, and `Ann Lee` into `Ann.Lee`. Case is let go too. */
export const asInR = (label: string) =>
  label
    .normalize()
    .toLowerCase()
    .replace(/^x(?=[\d.])/, '')
    .replace(/[^\p{L}\d_]/gu, '.')

export const isTotal = (label = '') =>
  /^((grand|row|col(umn)?)[ ._]?)?(totals?|sums?|all|(in|out)?[ ._-]?degree):?$/i.test(label)

/** 0, 1, 2… or V1, V2, V3…: such labels give a position, not a name. */
export const arePositions = (labels: string[]) =>
  countsUp(labels.map((label) => label.replace(/^[A-Z](?=\d)/, '')))

export function guessGrid(sample: Sample, given: FileSettings): Grid {
  const rows = given.skip === undefined ? belowAnyTitle(sample.rows) : sample.rows
  const top = headerCells(rows)
  const { hasHeader, hasRowLabels, doubts } = findMargins(top, rows, sample.complete, given)
  const below = rows.slice(Number(hasHeader))
  const attributes = hasHeader && hasRowLabels ? leadingAttributes(top, below) : []
  const offset = Number(hasRowLabels) + attributes.length
  const headings = hasHeader ? top.slice(offset) : []
  const hasTotals = isTotal(headings.at(-1)) && addUp(below, offset, headings.length - 1)
  const labels = hasTotals ? headings.slice(0, -1) : headings
  const body = below.filter(({ cells: [label] }) => !isTotal(label) || labels.includes(label))
  const size = labels.length || Math.max(0, widthOf(body) - offset)
  const texts = body.map(({ cells }) => cells.slice(offset, offset + size))
  const rowLabels = hasRowLabels ? body.map(({ cells }) => cells[0]) : []

  const cells = texts.flat()
  const marks = cells.filter((text) => markEntry(text) === 1).length
  const hasMarks = marks > 0 && marks > cells.filter(plainEntry).length
  const values = texts.map((row) => row.map((text) => (hasMarks ? anyEntry : plainEntry)(text)))
  const entries = values.map((row) => row.map((value) => value ?? NaN))
  const pattern = patternOf(entries, size)
  const dialect = { ...sample.dialect, skip: (below[0]?.line ?? Infinity) - 1 }
  const isSquare =
    sample.complete || size < body.length
      ? body.length === size
      : pattern.isSymmetric || countRows(sample.file, dialect, size + 1) === size

  const shared = countShared(rowLabels, labels)
  const arePlaces = countsUp(rowLabels) && countsUp(labels.map(asInR))
  const labelsAgree =
    shared > 1 &&
    (arePlaces ? isSquare : shared >= 0.5 * rowLabels.length) &&
    (rowLabels.some((label) => !isEntry(label)) || size >= WIDE || shared === rowLabels.length)
  const isTwoSided =
    hasHeader &&
    hasRowLabels &&
    shared === 0 &&
    !(isSquare && (arePositions(labels) || countsUp(rowLabels) || pattern.isSymmetric))
  const isRowOfEntries = (row: unknown[], i: number) =>
    row.every((value, j) => value !== undefined || i === j)

  const { delimiter } = sample.dialect
  const { decimal, doubt } = guessWeightDecimal(cells, delimiter, given)
  return {
    file: sample.file,
    dialect,
    corner: hasHeader ? top[0] : '',
    labels,
    rowLabels,
    hasRowLabels,
    attributes,
    offset,
    size,
    hasTotals,
    hasMarks,
    body,
    entries,
    filled: labelsAgree
      ? shareOf(values.flat(), (value) => value !== undefined)
      : namedEnds(top)
        ? 0
        : shareOf(values, isRowOfEntries),
    labelsAgree,
    isTwoSided,
    isSquare,
    pattern,
    settings: {
      encoding: sample.file.encoding,
      separator: delimiter,
      decimal,
      skip: rows[0].line - 1,
      header: hasHeader,
    },
    doubts: doubt ? [...doubts, doubt] : doubts,
  }
}

/** The lone number at the top of a triangle is no title. */
function belowAnyTitle(rows: SampleRow[]): SampleRow[] {
  const isTriangle = rows.every(({ cells, count }, i) => count === i + 1 && isEntry(cells[0]))
  return isTriangle ? rows : belowTitle(rows, (cells) => cells[0] === '')
}

/** A separator after the last entry of every row starts no column. */
function widthOf(rows: SampleRow[]): number {
  const width = Math.max(0, ...rows.map(({ count }) => count))
  const filled = Math.max(0, ...rows.map(({ cells }) => cells.length))
  return rows[0]?.cells.length === filled ? filled : width
}

/** Those before a roster's first name, unless they hold entries like the rest, as an absentee's would. */
function leadingAttributes(top: string[], rows: SampleRow[]): string[] {
  const inRows = new Set(valuesOf(rows, 0).map(asInR))
  const first = top.findIndex((label, j) => j > 0 && inRows.has(asInR(label)))
  if (first < 2 || countShared(valuesOf(rows, 0), top) < Math.max(3, inRows.size / 2)) return []
  const entries = rows.flatMap(({ cells }) => cells.slice(first))
  const largest = entries.reduce((most, text) => Math.max(most, anyEntry(text) || 0), 0)
  const isAttribute = (column: number) =>
    shareOf(valuesOf(rows, column), (text) => (plainEntry(text) ?? Infinity) > largest) > 0.25 &&
    !valuesOf(rows, column).every((text) => entries.includes(text))
  const before = top.slice(1, first)
  return before.slice(0, before.map((_, j) => isAttribute(j + 1)).lastIndexOf(true) + 1)
}

function countShared(rowLabels: string[], labels: string[]): number {
  const inColumns = new Set(labels.map(asInR))
  return new Set(rowLabels.map(asInR).filter((label) => inColumns.has(label))).size
}

/**
 * Whether the first row and the first column are labels. Words are. But any symmetric matrix has
 * the same numbers along both, so numbers must show that they are not entries: by a corner that is
 * none, by being in order, or by being unlike the rest.
 */
function findMargins(top: string[], rows: SampleRow[], complete: boolean, given: FileSettings) {
  const rest = rows.slice(1)
  const [corner, ...across] = top
  const down = rest.map(({ cells }) => cells[0])
  const inner = rest.flatMap(({ cells }) => cells.slice(1)).map((text) => plainEntry(text) ?? 0)
  const areSmall = !inner.some((value) => Math.abs(value) > 1)
  const mayBeIds = (texts: string[]) =>
    texts.length > 1 && areDistinct(texts) && texts.every((text) => /^\d+(\.0+)?$/.test(text))
  const areIds = (texts: string[]) =>
    mayBeIds(texts) &&
    texts.length > 3 &&
    (areSmall || texts.every((text, i) => i === 0 || Number(text) > Number(texts[i - 1])))

  const isOnDiagonal = rest.every(({ cells }, i) => (cells[i + 1] ?? '') === corner)
  const isCornerEntry = Number.isFinite(plainEntry(corner)) && corner !== ''
  const isOpenCorner = !isCornerEntry && !isOnDiagonal && corner !== 'Inf'
  const marginsMatch = mayBeIds(across) && down.every((text, i) => text === across[i])
  const isFramed = marginsMatch && (isOpenCorner || areIds(across))
  const hasSpareRow = !complete || rest.length === top.length
  const hasHeader =
    given.header ??
    (!across.every(isEntry) ||
      isFramed ||
      (isOpenCorner && mayBeIds(across) && (corner === '' || areIds(across))) ||
      (top.length > 3 && countsUp(top) && rest.length !== top.length - 1) ||
      (hasSpareRow && areIds(top)))

  const firsts = valuesOf(hasHeader ? rest : rows, 0)
  const hasSpareColumn = !complete || firsts.length !== top.length
  const hasRowLabels =
    (hasHeader && (corner === '' || marginsMatch)) ||
    firsts.some((text, i) => i > 0 && !isEntry(text)) ||
    (hasSpareColumn &&
      areIds(firsts) &&
      (hasHeader || areSmall || firsts.length === across.length)) ||
    (hasHeader && mayBeIds(firsts) && firsts.every((text) => across.includes(text)))

  const doubts: Doubt[] = []
  if (given.header === undefined && marginsMatch && !isOpenCorner && across.length > 3) {
    const message = `The first row and column were read as ${hasHeader ? 'labels, but they could be entries' : 'entries, but they could be labels'}. Say whether there is a header.`
    if (!areSmall) doubts.push({ setting: 'header', message, flag: '--header yes or --header no' })
  }
  return { hasHeader, hasRowLabels, doubts }
}

/** Whether the cell after each row's entries is their sum, so that a node named Total stays one. */
function addUp(rows: SampleRow[], offset: number, size: number): boolean {
  const addsUp = ({ cells }: SampleRow) => {
    const values = cells.slice(offset, offset + size).map((text) => anyEntry(text) || 0)
    const sum = values.reduce((a, b) => a + b, 0)
    return Math.abs((anyEntry(cells[offset + size]) || 0) - sum) <= 0.02 * Math.abs(sum)
  }
  return shareOf(rows, addsUp) > 0.6
}

function countRows(file: TextFile, dialect: Dialect, most: number): number {
  let count = 0
  forEachRow(file, dialect, new Job(), () => ++count < most)
  return count
}
