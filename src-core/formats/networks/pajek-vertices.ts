// The lines under *Vertices: a number, a label, coordinates, a shape, and then pairs of words.
import type { Job } from '../../base/job'
import { NodeIds } from '../../graph/node-ids'
import type { Row } from '../rows'
import { expandEntities } from './gml-tokens'
import { addNodes, nodeAt, numberAt } from './numbered'
import type { NetworkSink } from './sink'

const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i
/** Pajek's own pairs say how a node is drawn. NetworkX adds attributes in the same way. */
const DRAWING = /^([xy]_fact|s_size|size|phi|lphi|r|q|ic|bc|bw|lc|la|lr|fos|font|\[.*)$/i

export class Vertices {
  private readonly labels = new NodeIds()
  /** For each node, its label's number plus one. */
  private readonly labelOf: Uint32Array

  constructor(
    private readonly sink: NetworkSink,
    private readonly count: number,
  ) {
    this.labelOf = new Uint32Array(count)
  }

  read(row: Row): void {
    const node = nodeAt(row, 0, this.count)
    if (row.isEmpty(1)) return
    if (this.labelOf[node]) {
      throw row.error(
        `Node ${node + 1} is listed twice.`,
        'Correct its number, or put *Edges or *Arcs above the edges.',
      )
    }
    this.labelOf[node] = this.labels.add(expandEntities(row.text(1))) + 1

    let cell = 2
    while (!Number.isNaN(numberAt(row, cell))) cell++
    if (!SHAPE.test(row.text(cell))) return
    for (cell++; cell + 1 < row.count; cell += 2) {
      const name = row.text(cell)
      if (!DRAWING.test(name)) this.sink.setAttribute(node, name, row.text(cell + 1))
    }
  }

  /** Labels are the ids if every node has its own. */
  addNodes(job: Job): void {
    const { sink, count, labels, labelOf } = this
    const label = (node: number) => labels.get(labelOf[node] - 1)
    if (labels.count === count) return addNodes(sink, count, job, label)
    addNodes(sink, count, job)
    for (let node = 0; node < count; node++) {
      if (labelOf[node]) sink.setAttribute(node, 'label', label(node))
      if (node % 65_536 === 0) job.tick()
    }
  }
}
