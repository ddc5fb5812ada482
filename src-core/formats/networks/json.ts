// JSON networks: node-link (NetworkX, d3), Cytoscape's, graphology's, VOSviewer's, records of edges.
import { NetoutError } from '../../base/errors'
import { Job } from '../../base/job'
import type { FileSettings } from '../../graph/file-settings'
import { readElements, type Element, type Facts, type Fields } from '../json/elements'
import { idField, NodeList } from '../json/node-list'
import { looksLikeJson } from '../json/records'
import { tieTestFor } from '../json/ties'
import { plainName } from '../sample'
import type { TextFile } from '../text'
import { findUnread } from '../unread'
import { namedEnds } from './edge-ends'
import type { NetworkFormat } from './format'
import type { NetworkSink } from './sink'
import { chooseWeight, closeEdge } from './xml-network'

/** How many edges show which fields they have, and how they refer to nodes. */
const SAMPLED_EDGES = 2000
/** A network's lists come among its first keys, whereas a table may have a key for each node. */
const LEADING_KEYS = 20

export const jsonNetwork: NetworkFormat = {
  name: 'JSON network',
  extensions: ['cyjs'],
  declaresNodes: false,
  recognises: (file, settings) =>
    looksLikeJson(file) && !findUnread(file) && holdsNetwork(file, settings),

  // Edges may come before the nodes that they refer to, so the nodes get a pass of their own.
  read(file, sink, settings, job) {
    const nodes = new NodeList(sink)
    const facts: Facts = {}
    const sample = readNodes(file, nodes, facts, job.part(0, 0.2))
    if (sample.length === 0) return
    if (settings.twoMode && sink.ids.count === 0) {
      throw sink.error(
        'In JSON, an id is the same node at either end of an edge.',
        'Save the edges as CSV to read them as two-mode.',
      )
    }
    const names = fieldNames(sample)
    const ends = findEnds(names, settings)
    if (!ends) {
      throw sink.error(
        `The edges’ two ends are not among their fields: ${names.slice(0, 20).join(', ')}.`,
        'Name the fields “source” and “target”, or choose them with --source and --target.',
        sample[0].line,
      )
    }
    const others = names.filter((name) => !ends.includes(name))
    const weightName = chooseWeight(others, sink) ?? 'weight'
    const isTied = tieTestFor(others, sample, sink)
    const endsOf = (fields: Fields) => ends.map((end) => fields.get(end)?.trim() ?? '')
    const lookup = nodes.lookupFor(
      sample.map(({ fields }) => endsOf(fields)),
      facts,
    )

    for (const { kind, fields, line } of readElements(file, facts, job.part(0.2, 1))) {
      if (kind === 'node') continue
      const texts = endsOf(fields)
      if (texts.includes('')) {
        sink.skip('a missing end', line)
        continue
      }
      const [source, target] = texts.map(lookup)
      if (source < 0 || target < 0) throw unlisted(texts[source < 0 ? 0 : 1], line, sink)
      if (!isTied(fields, line)) continue
      const weight = fields.get(weightName)
      closeEdge({ source, target, line, weight, directed: isDirected(fields) }, sink)
    }
    if (facts.directed !== undefined) sink.orientation = facts.directed ? 'directed' : 'undirected'
    nodes.warnIfEndsMayBePositions()
    nodes.adoptNames()
  },
}

/** Returns the first edges. */
function readNodes(file: TextFile, nodes: NodeList, facts: Facts, job: Job): Element[] {
  const sample: Element[] = []
  for (const element of readElements(file, facts, job)) {
    // Shuffled ids are read by who wrote them, which the file may say only after its edges.
    const awaitsWriter = facts.isNodeLink && nodes.isShuffled && !facts.isNetworkX
    if (element.kind === 'node') nodes.add(element)
    else if (sample.length < SAMPLED_EDGES) sample.push(element)
    else if (facts.nodesEnded ? !awaitsWriter : !(facts.hasLists || element.amongNodes)) break
  }
  return sample
}

function holdsNetwork(file: TextFile, settings: FileSettings): boolean {
  const facts: Facts = {}
  const records: Element[] = []
  let keys = 0
  try {
    for (const element of readElements(file, facts, new Job(), () => ++keys > LEADING_KEYS)) {
      if (facts.hasLists || (element.kind === 'edge' && element.amongNodes)) return true
      if (element.kind === 'edge' && records.push(element) === SAMPLED_EDGES) break
    }
  } catch (error) {
    // Whichever reader gets the file will report the fault.
    if (!(error instanceof NetoutError)) throw error
  }
  return facts.hasLists ?? areEdges(records, settings)
}

/** Records with ids of their own may be nodes, whose “from” and “to” are places or years. */
function areEdges(records: Element[], settings: FileSettings): boolean {
  const ends = findEnds(fieldNames(records), settings)
  if (!ends || settings.role === 'table' || settings.id !== undefined) return false
  if (settings.source || settings.role) return true
  const { fields } = records[0]
  const distinct = (name: string) => new Set(records.map((record) => record.fields.get(name)))
  const [first] = fields.keys()
  const hasOwnIds = [idField(fields) ?? 'name', first].some(
    (name) => fields.has(name) && !ends.includes(name) && distinct(name).size === records.length,
  )
  if (!hasOwnIds) return true
  const [sources, targets] = ends.map(distinct)
  return plainName(ends[0]).startsWith('source') && [...sources].some((id) => id && targets.has(id))
}

const fieldNames = (elements: Element[]) => [
  ...new Set(elements.flatMap(({ fields }) => [...fields.keys()])),
]

function findEnds(names: string[], { source, target }: FileSettings): string[] | undefined {
  const [first, second] = namedEnds(names)?.map((column) => names[column]) ?? []
  const ends = [source ?? first, target ?? second]
  return ends.every((end) => names.includes(end)) ? ends : undefined
}

/** In the words of graphology, of the JSON Graph Format, or of Gephi. */
function isDirected(fields: Fields): boolean | undefined {
  const type = (fields.get('type') ?? fields.get('Type'))?.toLowerCase()
  const directed = fields.get('directed')
  if (fields.get('undirected') === 'true' || directed === 'false' || type === 'undirected') {
    return false
  }
  return directed === 'true' || type === 'directed' ? true : undefined
}

const unlisted = (id: string, line: number, sink: NetworkSink) =>
  sink.error(
    `An edge names the node “${id}”, which the file does not list.`,
    'Add the node, or correct the edge.',
    line,
  )
