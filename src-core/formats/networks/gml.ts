// GML (Himsolt, "GML: A portable Graph File Format"): nested lists of keys and values.
import { NodeIds } from '../../graph/node-ids'
import { LIMITS } from '../limits'
import { counted } from '../quoting'
import { utf8Chunks } from '../text'
import type { NetworkFormat } from './format'
import { GmlTokens, type Token } from './gml-tokens'
import { OwnNames } from './names'
import type { NetworkSink } from './sink'
import { findWeightColumn, noSuchWeight, parseWeight } from './weights'

const KEY = /^[\p{L}_][\p{L}\p{N}_.-]*$/u
/** These lists say how a node is drawn, not what it is. */
const DRAWING = /^(label)?graphics$/i
const AMPERSAND = 0x26

export const gml: NetworkFormat = {
  name: 'GML',
  extensions: ['gml'],
  declaresNodes: true,
  recognises: ({ head }) => /(^|")[ \t]*graph\s*\[/m.test(head),
  read(file, sink, { weight }, job) {
    const chunks = utf8Chunks(file, job)[Symbol.iterator]()
    const names = new OwnNames(sink, '')
    const tokens = new GmlTokens(chunks, sink.file)
    try {
      new GmlReader(tokens, sink, names, nameKeyOf(file.head), weight ?? undefined).readFile()
    } finally {
      // A preview stops part of the way, and needs the names too.
      names.apply()
      chunks.return?.()
    }
  },
}

/**
 * Where the user's own ids are. igraph has them in `name`. NetworkX, which alone does not sign its
 * files above the graph, has them in `label`; to other programs that is only a caption.
 */
function nameKeyOf(head: string): string | undefined {
  if (/^\s*(Creator\s+"igraph|Version 1\s+graph\s*\[)/m.test(head)) return 'name'
  return /^\s*graph\s*\[/.test(head) ? 'label' : undefined
}

class GmlReader {
  /** Keys are interned, so that each becomes a string once. */
  private readonly keyNumbers = new NodeIds()
  private readonly keys: string[] = []
  private readonly edgeKeys = new Set<string>()
  /** The values of the keys that the current edge is the first to have. */
  private readonly candidates = new Map<string, number>()
  private weightKey?: string
  /** The first token of the current key's value. */
  private value: Token = 'end'
  private depth = 0
  private nodesWithoutId = 0
  private hasNames = false

  constructor(
    private readonly tokens: GmlTokens,
    private readonly sink: NetworkSink,
    private readonly names: OwnNames,
    private readonly nameKey?: string,
    private readonly wantedWeight?: string,
  ) {}

  readFile(): void {
    const { sink, tokens, wantedWeight } = this
    let graphs = 0
    for (let key; (key = this.nextKey());) {
      if (key !== 'graph') this.skipValue()
      else if (graphs++ === 0) this.readGraph()
      else throw tokens.error('A second graph starts here.', 'Save each graph in its own file.')
    }
    if (graphs === 0) {
      throw sink.error('There is no “graph [ … ]” here.', 'Check that this is a GML network.')
    }
    if (wantedWeight !== undefined && !this.weightKey) {
      throw noSuchWeight(wantedWeight, [...this.edgeKeys], sink.file)
    }
    if (this.nodesWithoutId) {
      sink.warn(`Skipped ${counted(this.nodesWithoutId, 'node')} with no id.`)
    }
    if (this.nameKey === 'name' && this.hasNames && !this.names.apply()) {
      sink.warn(
        'Node tables are matched to each node’s “id” and not its “name”, since some names are missing or repeated, or the ids are not running numbers. Check that your tables use these ids.',
      )
    }
  }

  private readGraph(): void {
    this.requireList('graph')
    this.sink.orientation = 'undirected'
    for (let key; (key = this.nextKey());) {
      if (key === 'node') this.readNode()
      else if (key === 'edge') this.readEdge()
      else if (key === 'directed' && this.isTrue()) this.sink.orientation = 'directed'
      else this.skipValue()
    }
  }

  private isTrue(): boolean {
    return this.value !== '[' && /^(1|true)$/i.test(this.tokens.text())
  }

  private readNode(): void {
    this.requireList('node')
    const attributes: [name: string, text: string][] = []
    let node = -1
    for (let key; (key = this.nextKey());) {
      if (key === 'id') {
        node = this.readId(key, node)
        this.sink.declareNode(node, this.tokens.line)
      } else this.readAttribute(key, attributes)
    }
    if (node < 0) {
      this.nodesWithoutId++
      return
    }
    for (const [name, text] of attributes) this.sink.setAttribute(node, name, text)
    const ownName = attributes.find(([name]) => name === this.nameKey)?.[1]
    this.hasNames ||= ownName !== undefined
    this.names.offer(node, ownName)
  }

  /** A nested list gives columns such as `address.city`. */
  private readAttribute(name: string, attributes: [string, string][]): void {
    if (this.value === 'string') attributes.push([name, this.tokens.text().trim()])
    else if (this.value === 'word') attributes.push([name, this.tokens.text().replace(/^\+/, '')])
    else if (DRAWING.test(name)) this.skipValue()
    else for (let key; (key = this.nextKey());) this.readAttribute(`${name}.${key}`, attributes)
  }

  private readEdge(): void {
    this.requireList('edge')
    const { tokens, sink } = this
    const { line } = tokens
    let source = -1
    let target = -1
    let weight: number | undefined
    // Until an edge has a weight, any key may turn out to hold it.
    const candidates = this.weightKey ? null : this.candidates
    for (let key; (key = this.nextKey());) {
      if (key === 'source') source = this.readId(key, source)
      else if (key === 'target') target = this.readId(key, target)
      else if (this.value === '[') this.skipValue()
      else if (key === this.weightKey) weight = this.readNumber()
      else if (candidates && !this.edgeKeys.has(key)) candidates.set(key, this.readNumber())
    }
    if (source < 0 || target < 0) {
      const reason = `This edge has no ${source < 0 ? 'source' : 'target'}.`
      throw tokens.error(reason, 'Complete the edge or remove it.', line)
    }
    if (candidates?.size) weight = this.chooseWeight()
    sink.addEdge(source, target, weight, line)
  }

  /** Settles on one of the candidates if any will do, and gives its value. */
  private chooseWeight(): number | undefined {
    const keys = [...this.candidates.keys()]
    for (const key of keys) this.edgeKeys.add(key)
    const found = findWeightColumn(keys, this.wantedWeight)
    if (found >= 0) this.sink.weightName = this.weightKey = keys[found]
    const weight = this.candidates.get(keys[found])
    this.candidates.clear()
    return weight
  }

  private readNumber(): number {
    return parseWeight(this.tokens.bytes, 0, this.tokens.length)
  }

  private readId(key: string, earlier: number): number {
    const { tokens, sink } = this
    if (earlier >= 0) throw tokens.error(`“${key}” is given twice.`, 'Remove one of the two.')
    if (this.value === '[' || tokens.length === 0) {
      throw tokens.error(`“${key}” names no node.`, 'Give it a number or a quoted name.')
    }
    const { bytes, length } = tokens
    for (let i = 0; i < length; i++) {
      if (bytes[i] >= 0x80 || bytes[i] === AMPERSAND) return sink.ids.add(tokens.text())
    }
    return sink.ids.intern(bytes, 0, length)
  }

  private requireList(key: string): void {
    if (this.value === '[') return
    throw this.tokens.error(`“${key}” is not followed by a list.`, `Write it as ${key} [ … ].`)
  }

  private skipValue(): void {
    if (this.value === '[') while (this.nextKey()) this.skipValue()
  }

  /** Moves to the next key of the current list and the start of its value; null at the list's end. */
  private nextKey(): string | null {
    const { tokens } = this
    const token = tokens.next()
    if (token === (this.depth > 0 ? ']' : 'end')) {
      this.depth--
      return null
    }
    const key = this.readKey(token)
    const { line } = tokens
    this.value = tokens.next()
    if (this.value === 'end') throw this.cutShort()
    if (this.value === ']') {
      throw tokens.error(`“${key}” has no value.`, 'Give it one, and put text in quotes.', line)
    }
    if (this.value === '[' && ++this.depth > LIMITS.nesting) {
      throw tokens.error(
        `Lists are nested over ${LIMITS.nesting} deep.`,
        'Check that each [ has its ].',
      )
    }
    if (this.value === '[' && this.depth !== 2 && (key === 'node' || key === 'edge')) {
      throw tokens.error(
        `This ${key} is not directly inside the graph.`,
        'Check that each [ above it has one ].',
      )
    }
    return key
  }

  private readKey(token: Token): string {
    const { tokens, keys } = this
    if (token === 'end') throw this.cutShort()
    if (token === 'word') {
      const number = this.keyNumbers.intern(tokens.bytes, 0, tokens.length)
      if (number === keys.length && KEY.test(tokens.text())) keys.push(tokens.text())
      if (number < keys.length) return keys[number]
    }
    const found = token === '[' || token === ']' ? token : tokens.text().slice(0, 40)
    throw tokens.error(
      `“${found}” stands where a GML key should.`,
      'Check the brackets and quotation marks before it, and that each key has one value.',
    )
  }

  private cutShort() {
    return this.tokens.error(
      'The file ends in the middle of a list.',
      'Check that it was saved or downloaded in full, and that each [ has its ].',
    )
  }
}
