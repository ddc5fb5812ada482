// An adjacency matrix. A first pass finds the nodes, and whether the matrix is symmetric: if so,
// each edge is written twice but must be weighed once.
import type { Job } from '../../../base/job'
import { describeDoubt } from '../../glimpse'
import { counted } from '../../quoting'
import type { Row } from '../../rows'
import { countsUp } from '../../sample'
import type { NetworkSink } from '../sink'
import { arePositions, asInR, WIDE, type Grid } from './grid'
import {
  addLabel,
  entryAt,
  forEachGridRow,
  glimpseGrid,
  gridLinks,
  isTriangle,
  TOTALS_LEFT_OUT,
  totalSkipper,
} from './grid-rows'
import { Mirror } from './mirror'
import { listed, type Candidate } from './shape'

/** When this many rows are absent from the end, the file is more likely cut off. */
const MOST_ABSENT_AT_END = 3

export function asMatrix(grid: Grid): Candidate {
  const fit = fitOf(grid)
  const byPlace = (i: number) => idsByPlace(grid.rowLabels, grid.labels)[i] ?? String(i + 1)
  return {
    shape: 'matrix',
    fit,
    networkScore: () => (fit > 0.6 ? 6 : 0),
    glimpse: () => glimpseGrid(grid, { shape: 'matrix' }),
    links: () => gridLinks(grid, byPlace, grid.labelsAgree ? (j) => grid.labels[j] : byPlace),
    read: (sink, job) => readMatrix(grid, sink, job),
  }
}

function fitOf(grid: Grid): number {
  const { size, body, entries, filled, labelsAgree, isTwoSided, isSquare, pattern } = grid
  // A matrix with a few faults must be refused as one, not read as edges.
  if (labelsAgree) return filled >= 0.5 ? Math.max(filled, 0.65) : 0
  if (size < 3 || body.length < 2 || filled < 0.9 || isTwoSided) return 0
  if (!isSquare) return pattern.isOneMode ? 0.9 : 0
  // Three edges with weights can show any pattern by chance.
  const isHollow = pattern.hasEvenDiagonal && !entries[0][0]
  if (size === 3) return pattern.isBinary ? 0.8 : pattern.isSymmetric || isHollow ? 0.7 : 0.3
  if (pattern.isSymmetric || pattern.hasEvenDiagonal) return 0.9
  return pattern.isBinary || size >= WIDE ? 0.75 : 0.45
}

/** Where rows and columns are matched by position: names are better ids than numbers. */
const idsByPlace = (rowLabels: string[], labels: string[]) =>
  rowLabels.length === 0 || (countsUp(rowLabels) && labels.length > 0 && !arePositions(labels))
    ? labels
    : rowLabels

function readMatrix(grid: Grid, sink: NetworkSink, job: Job): void {
  sink.format = 'Adjacency matrix'
  const { rowLabels, ownColumns, isBinary, mirrorsItself } = survey(grid, sink, job.part(0, 0.5))
  const { rowNodes, columnNodes } = ownColumns.some((column, i) => column !== i)
    ? matchByLabel(rowLabels, ownColumns, grid, sink)
    : matchByPlace(rowLabels, ownColumns.length, grid, sink)
  const inOrder = columnNodes.every((node, j) => node === rowNodes[j])
  const isSymmetric = mirrorsItself && inOrder && rowNodes.length === grid.size
  sink.orientation = isSymmetric || isTriangle(grid) ? 'undirected' : 'matrix'
  forEachGridRow(grid, job.part(0.5, 1), (row, i) => {
    grid.attributes.forEach((name, k) => sink.setAttribute(rowNodes[i], name, row.text(k + 1)))
    for (let j = isSymmetric ? i : 0; j < grid.size; j++) {
      const value = entryAt(row, j, grid, ownColumns[i])
      if (value === 0) continue
      if (Number.isNaN(value)) sink.skip('a missing entry', row.line)
      else sink.addEdge(rowNodes[i], columnNodes[j], isBinary ? undefined : value, row.line)
    }
  })
  if (grid.hasTotals) sink.warn(TOTALS_LEFT_OUT)
  for (const doubt of grid.doubts) sink.warn(describeDoubt(doubt))
}

function survey(grid: Grid, sink: NetworkSink, job: Job) {
  const rowLabels: string[] = []
  /** Where each row meets the diagonal; −1 if no column has its label. */
  const ownColumns: number[] = []
  const columnOf = columnFinder(grid)
  const mirror = new Mirror()
  const entries = new Float64Array(grid.size)
  let isBinary = true
  const visit = (row: Row, i: number) => {
    if (grid.hasRowLabels) rowLabels.push(row.text(0))
    ownColumns.push(columnOf?.(rowLabels[i]) ?? i)
    for (let j = 0; j < grid.size; j++) {
      entries[j] = j === ownColumns[i] ? 0 : entryAt(row, j, grid) || 0
      isBinary &&= entries[j] === 0 || entries[j] === 1
    }
    mirror.addRow(entries)
  }
  forEachGridRow(grid, job, visit, totalSkipper(sink))
  return { rowLabels, ownColumns, isBinary, mirrorsItself: mirror.isSymmetric }
}

/** Null if the rows and the columns have no labels in common. */
function columnFinder({ labels, rowLabels }: Grid): ((label: string) => number) | null {
  const exact = new Map(labels.map((label, j) => [label, j]))
  const loose = new Map(labels.map((label, j) => [asInR(label), j]))
  const find = (label: string) => exact.get(label) ?? loose.get(asInR(label)) ?? -1
  const arePlaces = countsUp(rowLabels) && countsUp(labels.map(asInR))
  return !arePlaces && rowLabels.some((label) => find(label) >= 0) ? find : null
}

function matchByPlace(rowLabels: string[], rowCount: number, grid: Grid, sink: NetworkSink) {
  const { size, labels, labelsAgree } = grid
  if (rowCount !== size) {
    if (!labelsAgree || rowCount > size || size - rowCount >= MOST_ABSENT_AT_END) {
      throw sink.error(
        `The adjacency matrix has ${counted(size, 'column')} but ${counted(rowCount, 'row')}.`,
        'Check that the file is complete, and whether its first row is a header. If its rows and columns are different things, read it as an incidence matrix (--shape incidence).',
      )
    }
    return matchByLabel(rowLabels, [...rowLabels.keys()], grid, sink)
  }
  const ids = labelsAgree ? rowLabels : idsByPlace(rowLabels, labels)
  const nodes = Array.from({ length: size }, (_, i) => addLabel(ids[i] ?? String(i + 1), sink))
  return { rowNodes: nodes, columnNodes: nodes }
}

/** A roster may lack the rows of those who did not answer, or the columns of those who joined late. */
function matchByLabel(rowLabels: string[], ownColumns: number[], grid: Grid, sink: NetworkSink) {
  const rowNodes = rowLabels.map((label) => addLabel(label, sink))
  const nodeOfColumn = new Map(ownColumns.map((column, i) => [column, rowNodes[i]]))
  const withoutRow = grid.labels.filter((_, j) => !nodeOfColumn.has(j))
  const withoutColumn = rowLabels.filter((_, i) => ownColumns[i] < 0)
  if (withoutRow.length > 0 && withoutColumn.length > 0) {
    throw sink.error(
      `The matrix has no row of its own for the column “${withoutRow[0]}”, and no column for the row “${withoutColumn[0]}”.`,
      'Give the rows and the columns the same labels.',
    )
  }
  const columnNodes = grid.labels.map((label, j) => nodeOfColumn.get(j) ?? addLabel(label, sink))
  if (withoutRow.length > 0) {
    sink.warn(
      `The matrix has no row for ${counted(withoutRow.length, 'node')} (${listed(withoutRow)}), whose only links are those that other rows give. Check that the file is complete.`,
    )
  }
  if (withoutColumn.length > 0) {
    sink.warn(
      `The matrix has no column for ${counted(withoutColumn.length, 'node')} (${listed(withoutColumn)}), whose only links are those in their own rows.`,
    )
  }
  return { rowNodes, columnNodes }
}
