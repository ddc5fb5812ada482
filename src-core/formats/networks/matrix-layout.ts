// Tells an adjacency matrix from an edge list, and finds its labels.
import type { FileSettings } from '../../graph/file-settings'
import type { Doubt } from '../glimpse'
import { isNoNumber, looksNumeric } from '../numbers'
import type { Dialect } from '../rows'
import { belowTitle, countsUp, headerCells, valuesOf, type Sample, type SampleRow } from '../sample'
import { namedEnds } from './edge-ends'

/** Edge lists seldom have this many columns of numbers. */
const WIDE = 7

export interface MatrixLayout {
  dialect: Dialect
  /** Those of the columns; empty if there are none. */
  labels: string[]
  hasRowLabels: boolean
  /** The rows and the columns are different things, such as people and events. */
  isTwoMode: boolean
  /** The number of columns of entries. */
  size: number
  body: SampleRow[]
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

/** The value of an entry that is not written as a number; undefined if it has none. */
export function wordEntry(text: string): number | undefined {
  if (/^true$/i.test(text)) return 1
  if (/^(false|-|\.|)$/i.test(text)) return 0
  if (isNoNumber(text)) return NaN
}

const isEntry = (text: string) => looksNumeric(text) || wordEntry(text) !== undefined

/** Null for an edge list. */
export function guessMatrixLayout(sample: Sample, given: FileSettings): MatrixLayout | null {
  if (given.shape === 'edges' || (!given.shape && (given.source || given.target))) return null
  const rows =
    given.skip === undefined ? belowTitle(sample.rows, (cells) => cells[0] === '') : sample.rows
  const top = headerCells(rows)
  const rest = rows.slice(1)
  const firsts = valuesOf(rest, 0)
  const inTop = new Set(top.slice(1).map(asInR))
  const known = new Set(firsts.filter((label) => inTop.has(asInR(label))))
  // A matrix with a few labels amiss must be refused as one, not read as edges.
  const needed = firsts.some((label) => looksNumeric(label)) && inTop.size < WIDE ? 1 : 0.5
  const agree =
    known.size > 1 &&
    known.size >= needed * Math.max(rest.length, sample.complete ? inTop.size : 0) &&
    inTop.size === top.length - 1 &&
    (!looksNumeric(top[0]) || top.length > WIDE)
  const hasHeader =
    given.header ??
    (agree ||
      (top[0] === '' && firsts.length > 0) ||
      !top.slice(1).every(isEntry) ||
      (top.length > 3 && countsUp(top)))
  const body = hasHeader ? rest : rows
  const hasRowLabels =
    (hasHeader && (agree || top[0] === '')) || body.some(({ cells }) => !isEntry(cells[0]))
  const labels = hasHeader ? top.slice(Number(hasRowLabels)) : []
  const entries = body.map(({ cells }) => cells.slice(Number(hasRowLabels)))
  const size = labels.length || Math.max(0, ...entries.map(({ length }) => length))
  const isSquare = sample.complete ? body.length === size : size >= body.length
  const isNumberedTwice =
    /^[A-Z]?1$/.test(labels[0]) && countsUp(labels.map((label) => label.replace(/^[A-Z]/, '')))
  const isTwoMode =
    hasHeader &&
    hasRowLabels &&
    known.size === 0 &&
    !(isSquare && (isNumberedTwice || countsUp(labels)))

  const doubts: Doubt[] = []
  if (!given.shape) {
    const numeric = entries.filter((cells) => cells.every(isEntry)).length
    if (size < 2 || body.length < 2 || numeric < (agree ? 0.5 : 0.9) * body.length) return null
    if (!agree && namedEnds(top)) return null
    const at = (i: number, j: number) => Number((entries[i][j] ?? '').replace(',', '.')) || 0
    const isHollow = entries.every((_, i) => at(i, i) === 0)
    const isSymmetric = entries.every((_, i) => entries.every((_, j) => at(i, j) === at(j, i)))
    const isBinary = entries.every((cells) => cells.every((cell) => /^([01](\.0+)?)?$/.test(cell)))
    const hasPattern = isHollow || isSymmetric || isBinary
    const looksLikeOne = isTwoMode
      ? size > 2 && (isBinary || (size >= WIDE && top[0] === ''))
      : size > 2 && (size >= WIDE ? isSquare || isHollow || isBinary : isSquare && hasPattern)
    if (!agree && !looksLikeOne) return null
    if (!agree && size === 3 && !hasHeader && !isBinary) {
      const message =
        'The three rows were read as an adjacency matrix, but they could be weighted edges.'
      doubts.push({ setting: 'shape', message })
    }
    if (isTwoMode) {
      const message =
        'The rows and columns have different labels, so they were read as two kinds of node, joined where an entry is not 0.'
      doubts.push({ setting: 'shape', message })
    }
  }
  const { delimiter } = sample.dialect
  const settings: FileSettings = {
    encoding: sample.file.encoding,
    separator: delimiter,
    decimal: given.decimal ?? (delimiter === ';' ? ',' : '.'),
    skip: rows[0].line - 1,
    header: hasHeader,
    shape: 'matrix',
  }
  const dialect = { ...sample.dialect, skip: (body[0]?.line ?? Infinity) - 1 }
  return { dialect, labels, hasRowLabels, isTwoMode, size, body, settings, doubts }
}
