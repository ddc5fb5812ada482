// The nodes and edges of a JSON network, whichever tool laid them out.
import type { Job } from '../../base/job'
import { LIMITS } from '../limits'
import { utf8Chunks, type TextFile } from '../text'
import { isJsonLines } from './records'
import { Scanner } from './scanner'

export type Fields = Map<string, string>

export interface Element {
  kind: 'node' | 'edge'
  line: number
  fields: Fields
  /** Set on Cytoscape's elements, which may come in one list in any order. */
  amongNodes?: boolean
}

/** What the file says of the whole network, at any point in it. */
export interface Facts {
  directed?: boolean
  /** Whether a list of nodes or edges has been met. */
  hasLists?: boolean
  /** Whether the list of nodes has been read to its end. */
  nodesEnded?: boolean
  /** Whether the edges are `links`, whose ends NetworkX 1 and d3 3 gave as positions among the nodes. */
  isNodeLink?: boolean
  /** Only NetworkX says whether the network is a `multigraph`. */
  isNetworkX?: boolean
}

/** Keys under which tools put the network itself. */
const WRAPPER = /^(network|graph|elements|data)$/
const NODE_LIST = /^(nodes|vertices)$/
const EDGE_LIST = /^(links|edges)$/
/** Keys under which tools put an element's attributes. */
const BAG = /^(data|attributes|metadata|properties)$/
/** NetworkX writes a node that is a tuple as a list. */
const NAMES_NODE = /^(id|source|target)$/
const BY_POSITION = { node: ['id'], edge: ['source', 'target', 'weight'] }

/** `isEnough` is asked before each key of the document's outer object. */
export function* readElements(
  file: TextFile,
  facts: Facts,
  job: Job,
  isEnough = () => false,
): Iterable<Element> {
  const chunks = utf8Chunks(file, job)[Symbol.iterator]()
  try {
    const json = new Scanner(file.source.name, chunks)
    if (json.next === '[') yield* list(json, 'edge')
    else if (isJsonLines(file)) while (json.next !== '') yield element(json, 'edge')
    else {
      for (const key of json.keys()) {
        if (isEnough()) return
        yield* member(json, key, facts)
      }
    }
    if (json.next !== '') throw json.unexpected('the end of the file')
  } finally {
    chunks.return?.()
  }
}

function* member(json: Scanner, key: string, facts: Facts, parent = ''): Iterable<Element> {
  const [isList, isObject] = [json.next === '[', json.next === '{']
  const isVosViewer = key === 'items' && parent === 'network' && isList
  if (isVosViewer) facts.directed = false
  if (isVosViewer || (NODE_LIST.test(key) && (isList || isObject))) {
    facts.hasLists = true
    yield* list(json, 'node')
    facts.nodesEnded = true
  } else if ((EDGE_LIST.test(key) || key === 'elements') && isList) {
    facts.hasLists = true
    facts.isNodeLink = key === 'links' && parent !== 'network'
    yield* list(json, 'edge')
  } else if (key === 'adjacency' && isList) {
    throw json.error(
      'This is NetworkX’s adjacency JSON, which Netout cannot read.',
      'Save nx.node_link_data(G) instead.',
    )
  } else if (isObject && (WRAPPER.test(key) || key === 'options') && !parent) {
    for (const inner of json.keys()) yield* member(json, inner, facts, key)
  } else if (isList || isObject) json.skip()
  else {
    const value = json.scalar()
    if (key === 'directed' && /^(true|false)$/.test(value)) facts.directed ??= value === 'true'
    if (key === 'multigraph') facts.isNetworkX = true
    if (key === 'type' && parent === 'options') facts.directed ??= value !== 'undirected'
  }
}

/** A list, or an object keyed by id. */
function* list(json: Scanner, kind: Element['kind']): Iterable<Element> {
  if (json.next === '[') for (const _ of json.items()) yield element(json, kind)
  else {
    for (const id of json.keys()) {
      if (json.next !== '{') throw json.unexpected('a node such as {"id": 7, "age": 31}')
      const node = element(json, kind)
      node.fields.set('id', node.fields.get('id') ?? id)
      yield node
    }
  }
}

function element(json: Scanner, kind: Element['kind']): Element {
  const { next, line } = json
  const fields: Fields = new Map()
  if (next === '{') return objectElement(json, kind)
  if (next === '[') {
    for (const position of json.items()) {
      const name = json.next === '{' ? '' : (BY_POSITION[kind][position] ?? `${position + 1}`)
      addField(json, name, fields)
    }
  } else if (kind === 'node') fields.set('id', json.scalar())
  else throw json.unexpected('an edge such as {"source": 1, "target": 2}')
  return { kind, line, fields }
}

function objectElement(json: Scanner, kind: Element['kind']): Element {
  const { line } = json
  const fields: Fields = new Map()
  let bag: { name: string; fields: Fields } | undefined
  for (const name of json.keys()) {
    if (bag || json.next !== '{' || !BAG.test(name)) addField(json, name, fields)
    else addField(json, '', (bag = { name, fields: new Map() }).fields)
  }
  // graphology calls the id a key.
  if (kind === 'node' && fields.has('key') && !fields.has('id')) {
    fields.set('id', fields.get('key')!).delete('key')
  }
  if (!bag) return { kind, line, fields }

  // Cytoscape keeps only the state of its drawing outside “data”, and may mix nodes with edges.
  const hasEnds = bag.fields.has('source') && bag.fields.has('target')
  const isCytoscape = bag.name === 'data' && !fields.has('id') && !fields.has('source')
  if (isCytoscape && (hasEnds || bag.fields.has('id'))) {
    const isNode = kind === 'node' || fields.get('group') === 'nodes' || !hasEnds
    return { kind: isNode ? 'node' : 'edge', line, fields: bag.fields, amongNodes: true }
  }
  for (const [name, text] of bag.fields) {
    fields.set(fields.has(name) ? `${bag.name}.${name}` : name, text)
  }
  return { kind, line, fields }
}

/** Nested objects are flattened and lists counted, as in a table. */
function addField(json: Scanner, name: string, fields: Fields): void {
  if (fields.size > LIMITS.columns) {
    throw json.error(
      `A node or an edge has more than ${LIMITS.columns} fields.`,
      'Export only the ones you need.',
    )
  }
  if (json.next === '{') {
    for (const key of json.keys()) addField(json, name ? `${name}.${key}` : key, fields)
  } else if (json.next !== '[') fields.set(name, json.scalar())
  else if (NAMES_NODE.test(name)) fields.set(name, tuple(json))
  else fields.set(`${name}_count`, String(json.skip()))
}

/** As Python prints it. */
function tuple(json: Scanner): string {
  if (json.next !== '[') return json.scalar()
  return `(${Array.from(json.items(), () => tuple(json)).join(', ')})`
}
