// DL's edge lists and node lists.
import type { Job } from '../../base/job'
import type { Line } from '../lines'
import type { NetworkSink } from '../networks/sink'
import { counted } from '../quoting'
import type { Header } from './header'
import { addModes, columnOrder, type Mode } from './nodes'
import { DIVIDER, tokensOf, tooMuch, valueOf } from './tokens'

export function readLists(
  data: Iterable<Line>,
  { rows, columns, layout, isRectangular, matrices }: Header,
  chosen: number | undefined,
  sink: NetworkSink,
  job: Job,
): void {
  const [sources, targets] = addModes(rows, columns, isRectangular, sink, job)
  sink.orientation = sources === targets ? 'matrix' : 'undirected'
  const order = columnOrder(rows, columns, sources === targets)
  let matrix = 0
  let last = 0
  for (const { text, line } of data) {
    const [first, ...rest] = tokensOf(text)
    if (first === undefined) continue
    last = line
    if (DIVIDER.test(first) && rest.length === 0) {
      matrix++
      continue
    }
    if (matrix >= matrices) throw tooMuch(sink, line)
    if (layout === 'edgelist' && rest.length > 2) {
      const remedy = 'Give two nodes and any value, and put labels with spaces in quotation marks.'
      throw sink.error(`This edge has ${rest.length + 1} parts.`, remedy, line)
    }
    const written = layout === 'edgelist' ? rest.splice(1)[0] : undefined
    const value = written === undefined ? undefined : valueOf(written, line, sink)
    const weight = chosen === undefined ? (value ?? 1) / matrices : value
    const source = sources.find(first, rows.embedded, line)
    for (const token of rest) {
      const found = targets.find(token, columns.embedded, line)
      const target = order && !columns.embedded ? order[found] : found
      if (matrix !== (chosen ?? matrix)) continue
      if (Number.isNaN(weight)) sink.skip('a missing entry', line)
      else sink.addEdge(source, target, weight, line)
    }
  }
  if (matrix < matrices - 1) {
    const reason = `The file ends after ${matrix + 1} of its ${matrices} matrices.`
    throw sink.error(reason, 'Put a line “!” between them, or correct “nm=”.', last)
  }
  warnOfUnnamed([sources, targets], sink)
}

function warnOfUnnamed(modes: Mode[], sink: NetworkSink): void {
  const unnamed = [...new Set(modes)].reduce((sum, mode) => sum + mode.unnamed, 0)
  if (unnamed === 0) return
  sink.warn(`Left out ${counted(unnamed, 'node')} that the header counts but no line names.`)
}
