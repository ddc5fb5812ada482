// METIS: the numbers of nodes and edges, and then on line i the neighbours of node i, from 1.
import { firstLines, isShort, readLines, wordsOf } from '../lines'
import { counted } from '../quoting'
import type { NetworkFormat } from './format'
import { addNodes, requirePlainWeight } from './numbered'

const HEADER = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/
const isComment = (text: string) => text.startsWith('%')

interface Header {
  nodes: number
  edges: number
  /** How many numbers about the node itself start each line. */
  leading: number
  /** Whether a weight follows each neighbour. */
  weighted: boolean
}

export const metis: NetworkFormat = {
  name: 'METIS',
  extensions: ['metis'],
  declaresNodes: false,

  // No mark tells it from other rows of numbers, but each edge is listed from both its ends.
  recognises(file, { shape }) {
    const [first = '', ...lines] = firstLines(file).filter((text) => !isComment(text))
    const header = parseHeader(first)
    if (shape || !header || lines.slice(header.nodes).some(Boolean)) return false
    const lists = lines.map((text) => new Set(parseLinks(text, header).map(([node]) => node)))
    let answered = 0
    for (const [u, list] of lists.entries()) {
      for (const v of list) {
        if (!isNode(v, header) || v === u || lists[v]?.has(u) === false) return false
        if (v < lists.length) answered++
      }
    }
    if (isShort(file)) return answered > 0 && answered === 2 * header.edges
    const isRagged = new Set(lists.map(({ size }) => size)).size > 2
    return answered > 2 || (isRagged && /\.graph$/i.test(file.source.name))
  },

  read(file, sink, _settings, job) {
    requirePlainWeight(sink)
    sink.orientation = 'undirected'
    let header: Header | undefined
    let u = 0
    let ends = 0
    for (const { text, line } of readLines(file, job)) {
      if (isComment(text)) continue
      if (!header) {
        header = parseHeader(text)
        if (!header) {
          throw sink.error('This line lacks the numbers of nodes and edges.', 'Add them.', line)
        }
        sink.declareSize(header.nodes, header.edges, line)
        addNodes(sink, header.nodes, job)
        continue
      }
      for (const [v, weight] of parseLinks(text, header)) {
        if (!isNode(u, header) || !isNode(v, header)) {
          const reason = `The nodes, and their lines, are numbered from 1 to ${header.nodes}.`
          throw sink.error(reason, 'Correct this line, or the number of nodes.', line)
        }
        if (u < v) sink.addEdge(u, v, weight, line)
        ends++
      }
      u++
    }
    if (header && ends !== 2 * header.edges) {
      throw sink.error(
        `The first line promises ${counted(header.edges, 'edge')}, each listed twice, but the file lists ${counted(ends, 'neighbour')}.`,
        'Check that it was saved or downloaded in full.',
      )
    }
  },
}

const isNode = (node: number, { nodes }: Header) =>
  Number.isInteger(node) && node >= 0 && node < nodes

function parseHeader(text: string): Header | undefined {
  const match = HEADER.exec(text)
  if (!match) return undefined
  const [, nodes, edges, flags = '', constraints = '1'] = match
  const [hasSizes, hasNodeWeights, hasWeights] = [...flags.padStart(3, '0')].map(Number)
  const leading = hasSizes + hasNodeWeights * Number(constraints)
  return { nodes: Number(nodes), edges: Number(edges), leading, weighted: hasWeights === 1 }
}

/** Neighbours, numbered from 0, with their weights. */
function parseLinks(text: string, { leading, weighted }: Header): [number, number?][] {
  const numbers = wordsOf(text).slice(leading).map(Number)
  if (!weighted) return numbers.map((node) => [node - 1])
  return numbers.flatMap((node, i) => (i % 2 === 0 ? [[node - 1, numbers[i + 1] ?? NaN]] : []))
}
