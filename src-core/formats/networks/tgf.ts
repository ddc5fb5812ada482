// Trivial Graph Format: a line for each node, a lone “#”, and a line for each edge.
import { NodeIds } from '../../graph/node-ids'
import { firstLines, readLines, wordsOf } from '../lines'
import type { NetworkFormat } from './format'
import { noSuchWeight } from './weights'

export const tgf: NetworkFormat = {
  name: 'Trivial Graph Format',
  extensions: ['tgf'],
  declaresNodes: true,

  recognises(file, { shape }) {
    const lines = firstLines(file).filter(Boolean)
    const divide = lines.indexOf('#')
    if (shape || divide < 2 || divide === lines.length - 1) return false
    const rows = lines.map(wordsOf)
    const [nodes, edges] = [rows.slice(0, divide), rows.slice(divide + 1)]
    const ids = new Set(nodes.map(([id]) => id))
    // Above a stray “#” in an edge list, the second column has ids too.
    const areEdges = nodes.some(([id, label]) => label !== id && ids.has(label))
    return ids.size === divide && !areEdges && edges.every(([u, v]) => ids.has(u) && ids.has(v))
  },

  read(file, sink, { weight }, job) {
    if (weight) throw noSuchWeight(weight, [], sink.file)
    const labels = new NodeIds()
    let inEdges = false
    for (const { text, line } of readLines(file, job)) {
      const [first, second] = wordsOf(text)
      if (!first) continue
      if (text === '#') inEdges = true
      else if (!inEdges) {
        const node = sink.ids.add(first)
        const label = text.slice(first.length).trim()
        sink.declareNode(node, line)
        if (!label) continue
        sink.setAttribute(node, 'label', label)
        labels.add(label)
      } else if (second) sink.addEdge(sink.ids.add(first), sink.ids.add(second), undefined, line)
      else sink.skip('a missing end', line)
    }
    // As in Pajek, the labels are the ids if all differ.
    if (labels.count === sink.ids.count) sink.ids = labels
  },
}
