// DIMACS: “p problem nodes edges”, then “e u v” for each edge or “a u v weight” for each arc.
import { counted } from '../quoting'
import { forEachRow } from '../rows'
import type { NetworkFormat } from './format'
import { addNodes, countAt, nodeAt, numberAt, requirePlainWeight, WORDS } from './numbered'

const START = /^\s*(c([ \t].*)?[\r\n]\s*)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s+[cnea]\s/

export const dimacs: NetworkFormat = {
  name: 'DIMACS',
  extensions: [],
  declaresNodes: false,
  recognises: ({ head }) => START.test(head),

  read(file, sink, _settings, job) {
    requirePlainWeight(sink)
    let promised = 0
    let edges = 0
    forEachRow(file, WORDS, job, (row) => {
      const kind = row.text(0)
      const { count } = sink.ids
      if (kind === 'p' && count === 0) {
        const nodes = countAt(row, 2, 'nodes')
        promised = countAt(row, 3, 'edges')
        sink.declareSize(nodes, promised, row.line)
        addNodes(sink, nodes, job)
      } else if (kind === 'e' || kind === 'a') {
        // In a flow problem, the capacity follows a lower bound.
        const weight = row.isEmpty(3) ? undefined : numberAt(row, row.width > 4 ? 4 : 3)
        sink.addEdge(nodeAt(row, 1, count), nodeAt(row, 2, count), weight, row.line, kind === 'a')
        edges++
      } else if (kind === 'n') sink.setAttribute(nodeAt(row, 1, count), 'value', row.text(2))
      else if (kind !== 'c') sink.skip('a line that is neither an edge nor a node', row.line)
    })
    if (edges !== promised) {
      sink.warn(`The “p” line promises ${counted(promised, 'edge')}, but the file has ${edges}.`)
    }
  },
}
