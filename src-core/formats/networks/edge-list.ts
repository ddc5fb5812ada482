import type { Job } from '../../api/job'
import { forEachRow, type Row } from '../rows'
import { sampleRows } from '../sample'
import type { TextFile } from '../text'
import { counted } from '../wording'
import { type EdgeLayout, guessEdgeLayout, refuseMatrix } from './edge-layout'
import type { NetworkFormat } from './format'
import type { NetworkSink } from './sink'
import { parseWeight } from './weights'

export const edgeList: NetworkFormat = {
  name: 'Edge list',
  extensions: ['csv', 'tsv', 'txt', 'edges', 'edgelist'],
  declaresNodes: false,
  recognises: () => true,
  read(file, sink, options, job) {
    const sample = sampleRows(file)
    refuseMatrix(sample)
    readEdges(file, guessEdgeLayout(sample, options), sink, job)
  },
}

/** Nodes are numbered in order of first appearance. */
function readEdges(file: TextFile, layout: EdgeLayout, sink: NetworkSink, job: Job): void {
  const { source, target, weight, dialect } = layout
  const { ids } = sink
  const decimalComma = dialect.delimiter === ';'
  if (weight) sink.weightName = weight.name
  let leadingComments = -1
  let comments = 0
  let rowsWithFirstNodes = 0
  forEachRow(file, dialect, job, (row) => {
    if (row.line < layout.firstLine) return
    checkRow(row, layout)
    if (leadingComments < 0) leadingComments = row.comments
    comments = row.comments - leadingComments
    const u = row.intern(source, ids)
    const v = row.intern(target, ids)
    if (u < 2 || v < 2) rowsWithFirstNodes++
    sink.addEdge(u, v, weight ? weightIn(row, weight.column, decimalComma) : undefined, row.line)
  })

  for (const doubt of layout.doubts) sink.warn(doubt)
  if (comments) sink.warn(`Skipped ${counted(comments, 'comment line')} among the edges.`)
  if (!layout.hasHeader && rowsWithFirstNodes === 1 && Number.isNaN(Number(ids.get(0)))) {
    sink.warn(
      `The first row (${ids.get(0)}, ${ids.get(1)}) was read as an edge. If it is a header, change it to “source” and “target”.`,
    )
  }
}

function weightIn(row: Row, cell: number, decimalComma: boolean): number {
  if (row.isEmpty(cell)) return NaN
  return parseWeight(row.bytes, row.bounds[cell], row.bounds[cell + 1], decimalComma)
}

function checkRow(row: Row, { source, target, width, dialect }: EdgeLayout): void {
  if (row.isEmpty(source) || row.isEmpty(target)) {
    throw row.error(
      `An edge needs two nodes, but this row has ${row.isEmpty(source) ? 'no first' : 'no second'} one.`,
      'Complete the row or remove it.',
    )
  }
  // Between spaces, a row that is short is as suspect as one that is long.
  if (row.count !== width && (row.width > width || dialect.delimiter === ' ')) {
    throw row.error(
      `This row has ${counted(row.width, 'cell')} where the first has ${width}.`,
      'Give each edge its own row, and put quotation marks around names that hold the separator.',
    )
  }
}
