// An adjacency matrix in delimited text. A first pass finds the nodes, and whether the matrix is
// symmetric: if so, each edge is written twice but must be weighed once.
import type { Job } from '../../base/job'
import type { Glimpse } from '../glimpse'
import { counted } from '../quoting'
import { forEachRow, type Row } from '../rows'
import { GLIMPSE_ROWS } from '../sample'
import type { TextFile } from '../text'
import { asInR, wordEntry, type MatrixLayout } from './matrix-layout'
import type { NetworkSink } from './sink'
import { parseWeight } from './weights'

const GLIMPSE_COLUMNS = 30

export function glimpseMatrix(file: TextFile, layout: MatrixLayout): Glimpse {
  const { labels, hasRowLabels, size, body, settings, doubts } = layout
  const length = Math.min(size, GLIMPSE_COLUMNS)
  const names = Array.from({ length }, (_, j) => labels[j] ?? String(j + 1))
  const columns = hasRowLabels ? ['', ...names] : names
  const rows = body.slice(0, GLIMPSE_ROWS).map(({ cells }) => columns.map((_, j) => cells[j] ?? ''))
  return { settings, columns, rows, doubts: [...file.doubts, ...doubts] }
}

export function readMatrix(file: TextFile, layout: MatrixLayout, sink: NetworkSink, job: Job) {
  sink.format = 'Adjacency matrix'
  const { rowLabels, isBinary, mirrorsItself } = survey(file, layout, sink, job.part(0, 0.5))
  const { rowNodes, columnNodes } = addNodes(rowLabels, layout, sink)
  const inOrder = !layout.isTwoMode && rowNodes.every((node, i) => node === columnNodes[i])
  const isSymmetric = mirrorsItself && inOrder
  const isTriangle = layout.body.length > 0 && layout.body[0].count < layout.size
  sink.orientation = isSymmetric || isTriangle || layout.isTwoMode ? 'undirected' : 'matrix'
  let i = 0
  forEachRow(file, layout.dialect, job.part(0.5, 1), (row) => {
    for (let j = isSymmetric ? i : 0; j < layout.size; j++) {
      const value = entry(row, j, layout)
      if (value === 0) continue
      if (!Number.isNaN(value)) {
        sink.addEdge(rowNodes[i], columnNodes[j], isBinary ? undefined : value, row.line)
      } else if (rowNodes[i] !== columnNodes[j]) sink.skip('a missing entry', row.line)
    }
    i++
  })
  for (const { message } of layout.doubts) sink.warn(message)
}

function survey(file: TextFile, layout: MatrixLayout, sink: NetworkSink, job: Job) {
  const { size, hasRowLabels, isTwoMode, labels, dialect } = layout
  const rowLabels: string[] = []
  let isBinary = true
  let imbalance = 0
  let lastLine = 0
  forEachRow(file, dialect, job, (row) => {
    const i = rowLabels.length
    const offset = Number(hasRowLabels)
    const length = row.count - offset
    const isTriangular = (length === i || length === i + 1) && layout.body[0].count < size
    if (row.width - offset > size || (length < size && !isTriangular)) {
      if (row.unterminated && length < size) throw row.cutOff()
      throw row.error(
        `This row has ${counted(length, 'value')} where the matrix has ${counted(size, 'column')}.`,
        'Give every row a value for each column.',
      )
    }
    if (hasRowLabels && row.isEmpty(0)) throw row.error('This row has no label.', 'Fill it in.')
    rowLabels.push(hasRowLabels ? row.text(0) : (labels[i] ?? String(i + 1)))
    lastLine = row.line
    for (let j = 0; j < size; j++) {
      const value = entry(row, j, layout)
      if (!value || (i === j && !isTwoMode)) continue
      isBinary &&= value === 1
      imbalance = (imbalance + (i < j ? hash(i, j, value) : -hash(j, i, value))) | 0
    }
  })
  if (!isTwoMode && rowLabels.length !== size) {
    throw sink.error(
      `The adjacency matrix has ${counted(size, 'column')} but ${counted(rowLabels.length, 'row')}.`,
      'Check that the file is complete, and whether its first row is a header.',
      lastLine,
    )
  }
  return { rowLabels, isBinary, mirrorsItself: imbalance === 0 }
}

/** Columns are matched to rows by label, or by position if they have no label in common. */
function addNodes(rowLabels: string[], { labels, isTwoMode }: MatrixLayout, sink: NetworkSink) {
  const add = (label: string) => {
    if (sink.ids.indexOf(label) < 0) return sink.ids.add(label)
    throw sink.error(`The matrix has the label “${label}” twice.`, 'Give each node its own label.')
  }
  const rowNodes = rowLabels.map(add)
  if (isTwoMode) return { rowNodes, columnNodes: labels.map(add) }
  const byRName = new Map(rowLabels.map((label, i) => [asInR(label), rowNodes[i]]))
  const found = labels.map((label) => {
    const node = sink.ids.indexOf(label)
    return node >= 0 ? node : byRName.get(asInR(label))
  })
  if (found.every((node) => node === undefined)) return { rowNodes, columnNodes: rowNodes }
  const taken = new Set<number>()
  const columnNodes = found.map((node, j) => {
    if (node === undefined || taken.has(node)) {
      throw sink.error(
        `The matrix has no row of its own for the column “${labels[j]}”.`,
        'Give the rows and the columns the same labels.',
      )
    }
    taken.add(node)
    return node
  })
  return { rowNodes, columnNodes }
}

/** NaN where it is marked as missing. */
function entry(row: Row, column: number, { hasRowLabels, settings }: MatrixLayout): number {
  const cell = hasRowLabels ? column + 1 : column
  if (row.isEmpty(cell)) return 0
  const value = parseWeight(
    row.bytes,
    row.bounds[cell],
    row.bounds[cell + 1],
    settings.decimal === ',',
  )
  if (!Number.isNaN(value)) return value
  const meaning = wordEntry(row.text(cell))
  if (meaning !== undefined) return meaning
  throw row.error(`“${row.text(cell)}” is not a number.`, 'Write 0 where there is no edge.')
}

const single = new Float32Array(1)
const singleBits = new Int32Array(single.buffer)

function hash(i: number, j: number, value: number): number {
  single[0] = value
  return mix(mix(mix(i + 1) ^ j) ^ singleBits[0])
}

function mix(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}
