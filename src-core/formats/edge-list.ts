import { inputError } from '../api/errors'
import type { Job } from '../api/job'
import { type BuiltGraph, GraphBuilder } from '../graph/builder'
import { degree } from '../graph/graph'
import { NodeIds } from '../graph/node-ids'
import type { EdgeLayout } from './edge-layout'
import { forEachRow, type Row } from './rows'
import type { TextFile } from './text'
import { counted } from './wording'

export interface Network extends BuiltGraph {
  ids: NodeIds
  warnings: string[]
}

/** Nodes are numbered in order of first appearance. */
export function readEdgeList(file: TextFile, layout: EdgeLayout, job: Job): Network {
  const { source, target, weight } = layout
  const ids = new NodeIds()
  const builder = new GraphBuilder()
  let zeroWeights = 0
  let leadingComments = -1
  let comments = 0
  forEachRow(file, layout.dialect, job.part(0, 0.8), (row) => {
    if (row.line < layout.firstLine) return
    checkRow(row, layout)
    if (leadingComments < 0) leadingComments = row.comments
    comments = row.comments - leadingComments
    const u = row.intern(source, ids)
    const v = row.intern(target, ids)
    if (weight !== null && isZero(row, weight)) zeroWeights++
    else builder.addEdge(u, v)
  })

  const built = builder.build(ids.count, job.part(0.8, 1))
  const { graph, loops, repeats } = built
  if (graph.edgeCount === 0) {
    throw inputError(
      'The file holds no edge between two different nodes.',
      'Choose an edge list: a row for each edge, naming its two ends.',
      { file: file.source.name },
    )
  }
  const warnings = [...layout.doubts]
  if (loops) warnings.push(`Dropped ${counted(loops, 'edge')} from a node to itself.`)
  if (repeats) warnings.push(`Merged ${counted(repeats, 'repeated or reversed edge')}.`)
  if (zeroWeights) warnings.push(`Dropped ${counted(zeroWeights, 'edge')} of weight 0.`)
  if (comments) warnings.push(`Skipped ${counted(comments, 'comment line')} among the edges.`)
  const firstEdgeStandsAlone = degree(graph, 0) === 1 && degree(graph, 1) === 1
  if (!layout.hasHeader && firstEdgeStandsAlone && Number.isNaN(Number(ids.get(0)))) {
    warnings.push(
      `The first row (${ids.get(0)}, ${ids.get(1)}) was read as an edge. If it is a header, change it to “source” and “target”.`,
    )
  }
  return { ...built, ids, warnings }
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

function isZero(row: Row, cell: number): boolean {
  if (row.isEmpty(cell)) return false
  let sawZero = false
  for (let i = row.bounds[cell]; i < row.bounds[cell + 1]; i++) {
    const byte = row.bytes[i]
    if (byte === 0x30) sawZero = true
    // The exponent of 0.0e+00 changes nothing.
    else if (byte === 0x45 || byte === 0x65) break
    // Anything but + , - and . makes it some other value.
    else if (byte < 0x2b || byte > 0x2e) return false
  }
  return sawZero
}
