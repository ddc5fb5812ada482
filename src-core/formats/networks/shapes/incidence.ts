// An incidence matrix: its rows and its columns are two kinds of node, such as people and events.
import type { Job } from '../../../base/job'
import { describeDoubt, type Doubt } from '../../glimpse'
import type { Row } from '../../rows'
import { countsUp } from '../../sample'
import { isIdName } from '../../table-layout'
import type { NetworkSink } from '../sink'
import { arePositions, WIDE, type Grid } from './grid'
import {
  addLabel,
  entryAt,
  forEachGridRow,
  glimpseGrid,
  gridLinks,
  TOTALS_LEFT_OUT,
  totalSkipper,
} from './grid-rows'
import type { Candidate } from './shape'

const TWO_KINDS: Doubt = {
  setting: 'shape',
  message: 'The rows and columns were read as two kinds of node, joined where an entry is not 0.',
  flag: '--shape incidence',
}

/** A node table of numbers looks the same, so unless it was `chosen` this reading is a doubt. */
export function asIncidence(grid: Grid, chosen: boolean): Candidate {
  const { corner, labels, rowLabels, pattern } = grid
  const doubts = chosen ? grid.doubts : [TWO_KINDS, ...grid.doubts]
  return {
    shape: 'incidence',
    fit: fitOf(grid),
    networkScore: () => ([corner, ...labels].some(isIdName) ? -6 : pattern.isBinary ? 0 : -1),
    glimpse: () => ({ ...glimpseGrid(grid, { shape: 'incidence' }), doubts }),
    links: () =>
      gridLinks(
        grid,
        (i) => rowLabels[i] ?? `row ${i + 1}`,
        (j) => labels[j] ?? `column ${j + 1}`,
      ),
    read(sink, job) {
      readIncidence(grid, sink, job)
      for (const doubt of doubts) sink.warn(describeDoubt(doubt))
    },
  }
}

function fitOf(grid: Grid): number {
  const { size, body, filled, corner, labels, rowLabels, isSquare, isTwoSided, pattern } = grid
  if (size < 3 || body.length < (isTwoSided ? 2 : 3) || filled < 0.9 || grid.labelsAgree) return 0
  const isFramed = labels.length > 0 && rowLabels.length > 0
  const isTable = size >= WIDE && isFramed && corner === ''
  const isSparse = size > 3 && pattern.sparseness >= 0.2
  const fit = pattern.isBinary ? 0.8 : isTable || isSparse ? 0.75 : size > 4 ? 0.35 : 0
  // Two kinds of thing are seldom as many as each other, though numbered rows leave it open.
  const mayBeTwoSided = !isSquare || (isFramed && countsUp(rowLabels) && !arePositions(labels))
  return isTwoSided || (mayBeTwoSided && !pattern.isOneMode) ? fit : fit / 2
}

function readIncidence(grid: Grid, sink: NetworkSink, job: Job): void {
  sink.format = 'Incidence matrix'
  sink.orientation = 'undirected'
  const rowIds: string[] = []
  const columnIds = Array.from({ length: grid.size }, (_, j) => grid.labels[j] ?? String(j + 1))
  let isBinary = true
  const survey = (row: Row, i: number) => {
    rowIds.push(grid.hasRowLabels ? row.text(0) : String(i + 1))
    for (let j = 0; isBinary && j < grid.size; j++) isBinary = (entryAt(row, j, grid) || 1) === 1
  }
  forEachGridRow(grid, job.part(0, 0.5), survey, totalSkipper(sink))

  const inColumns = new Set(columnIds)
  const clash = rowIds.some((id) => inColumns.has(id))
  const add = (id: string, mode: string) => {
    const node = addLabel(clash ? `${mode} ${id}` : id, sink)
    if (clash) sink.setAttribute(node, 'mode', mode)
    return node
  }
  const rowNodes = rowIds.map((id) => add(id, 'row'))
  const columnNodes = columnIds.map((id) => add(id, 'column'))
  forEachGridRow(grid, job.part(0.5, 1), (row, i) => {
    for (let j = 0; j < grid.size; j++) {
      const value = entryAt(row, j, grid)
      if (value === 0) continue
      if (Number.isNaN(value)) sink.skip('a missing entry', row.line)
      else sink.addEdge(rowNodes[i], columnNodes[j], isBinary ? undefined : value, row.line)
    }
  })
  if (grid.hasTotals) sink.warn(TOTALS_LEFT_OUT)
}
