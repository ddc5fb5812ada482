// The nodes that a DL file's rows and columns stand for.
import type { Job } from '../../base/job'
import { NodeIds } from '../../graph/node-ids'
import type { NetworkSink } from '../networks/sink'
import type { Side } from './header'

/** The nodes of one kind, found by label or by number. */
export class Mode {
  private readonly labels = new NodeIds()
  private readonly nodes: number[] = []

  /** `kind` is given where the network has two. */
  constructor(
    private readonly side: Side,
    private readonly sink: NetworkSink,
    job: Job,
    private readonly kind?: 'row' | 'column',
  ) {
    const { count, labels, embedded } = side
    if (embedded && !labels) return
    const areIds = labels && !labels.includes('') && new Set(labels).size === count
    if (labels && !areIds) sink.warn('Some labels are alike, so the nodes were numbered from 1.')
    for (let i = 0; i < count; i++) {
      const node = this.add(areIds ? labels[i] : kind ? `${kind} ${i + 1}` : String(i + 1))
      if (labels && !areIds) sink.setAttribute(node, 'label', labels[i])
      if (i % 65_536 === 0) job.tick()
    }
  }

  /** How many of those that the header counts are never named. */
  get unnamed(): number {
    return this.side.count - this.nodes.length
  }

  find(token: string, embedded: boolean, line: number): number {
    const { sink, nodes } = this
    const { count } = this.side
    const known = embedded ? this.labels.indexOf(token) : /^\d+$/.test(token) ? +token - 1 : -1
    if (known >= 0 && known < nodes.length) return nodes[known]
    if (embedded && this.unnamed > 0) return this.add(token)
    throw sink.error(
      `“${token}” is not one of the ${count} nodes that the header gives.`,
      embedded
        ? 'Correct this line, or the number of nodes.'
        : 'Number them from 1, or add “labels embedded” to the header.',
      line,
    )
  }

  private add(label: string): number {
    const { sink, kind } = this
    let id = label
    while (sink.ids.indexOf(id) >= 0) id = `${kind} ${id}`
    if (id !== label) {
      sink.warn(
        'Where a row and a column have the same label, “row” or “column” was put before one.',
      )
    }
    const node = sink.ids.add(id)
    if (kind) sink.setAttribute(node, 'mode', kind)
    this.labels.add(label)
    this.nodes.push(node)
    return node
  }
}

/** One mode twice, if the rows and the columns are the same nodes. */
export function addModes(
  rows: Side,
  columns: Side,
  isRectangular: boolean,
  sink: NetworkSink,
  job: Job,
): [Mode, Mode] {
  const inRows = new Set(rows.labels)
  const areAlike =
    rows.labels && columns.labels
      ? rows.count === columns.count && columns.labels.every((label) => inRows.has(label))
      : !isRectangular
  if (areAlike && !sink.settings.twoMode) {
    const mode = new Mode({ ...rows, labels: rows.labels ?? columns.labels }, sink, job)
    return [mode, mode]
  }
  sink.warn('The rows and the columns were read as two kinds of node.')
  return [new Mode(rows, sink, job, 'row'), new Mode(columns, sink, job, 'column')]
}

/** The row of each column, if they are the same nodes with labels in another order. */
export function columnOrder(rows: Side, columns: Side, isOneMode: boolean): number[] | undefined {
  if (!isOneMode || !rows.labels || !columns.labels) return undefined
  if (columns.labels.every((label, i) => label === rows.labels![i])) return undefined
  const rowOf = new Map(rows.labels.map((label, row) => [label, row]))
  return columns.labels.map((label) => rowOf.get(label)!)
}
