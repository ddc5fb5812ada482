// Large Graph Layout: “# node”, and then a line for each of its neighbours, with any weight.
import { firstLines, readLines, wordsOf } from '../lines'
import { parseNumber } from '../numbers'
import type { NetworkFormat } from './format'
import { requirePlainWeight } from './numbered'

const HEADING = /^#\s*(\S+)$/
const NEIGHBOUR = /^([^\s,;]+)(\s+[-+]?[\d.]+(e[-+]?\d+)?)?$/i

export const lgl: NetworkFormat = {
  name: 'LGL',
  extensions: ['lgl'],
  declaresNodes: false,

  // An edge list may have one-word comments, but they do not name its nodes.
  recognises(file, { shape }) {
    const lines = firstLines(file).filter(Boolean)
    const [headings, neighbours] = [new Set<string>(), new Set<string>()]
    let current: string | undefined
    for (const text of lines) {
      const heading = HEADING.exec(text)?.[1]
      const neighbour = NEIGHBOUR.exec(text)?.[1]
      if (heading) headings.add((current = heading))
      else if (current && neighbour && neighbour !== current) neighbours.add(neighbour)
      else return false
    }
    const couldBeEdges = lines.every((text) => /^(#.*|\d+\s+\d+)$/.test(text))
    return !shape && !couldBeEdges && [...headings].some((name) => neighbours.has(name))
  },

  read(file, sink, _settings, job) {
    requirePlainWeight(sink)
    sink.orientation = 'undirected'
    let node: number | undefined
    for (const { text, line } of readLines(file, job)) {
      const heading = HEADING.exec(text)?.[1]
      const [name, weight, ...extra] = wordsOf(text)
      if (heading) node = sink.ids.add(heading)
      else if (!name) continue
      else if (node === undefined || name === '#' || extra.length > 0) {
        throw sink.error(
          'LGL has “# node” on one line, and a neighbour with any weight on each of the next.',
          'Correct this line. Names cannot hold spaces.',
          line,
        )
      } else {
        const value = weight === undefined ? undefined : parseNumber(weight, '.', true)
        sink.addEdge(node, sink.ids.add(name), value, line)
      }
    }
  },
}
