// GraphML (graphml.graphdrawing.org). Nested graphs are flattened, and ports stand for their nodes.
import { rootElement, type Attributes, type XmlListener } from '../xml'
import type { NetworkFormat } from './format'
import { withDecimalFloats } from './hex-floats'
import { OwnNames } from './names'
import type { NetworkSink } from './sink'
import {
  chooseWeight,
  closeEdge,
  openEdge,
  readXmlNetwork,
  requiredNode,
  saysDirected,
  setAttributes,
  type Key,
  type OpenEdge,
} from './xml-network'

export const graphml: NetworkFormat = {
  name: 'GraphML',
  extensions: ['graphml'],
  declaresNodes: true,
  recognises: ({ head }) => rootElement(head) === 'graphml',
  read(file, sink, _settings, job) {
    const names = new OwnNames(sink, 'n')
    try {
      readXmlNetwork(file, sink, job, new GraphmlReader(sink, names))
    } finally {
      // A preview stops part of the way, and needs the names too.
      names.apply()
    }
  },
}

/** Elements that a network of pairs has no place for. */
const NOTICES = new Map([
  ['port', 'Ports were ignored: an edge to a port joins its node.'],
  ['locator', 'A <locator> points to content in another file, which was not read.'],
])

const valueOf = ({ type }: Key, text: string) =>
  type !== 'string' && text.includes('0x') ? withDecimalFloats(text) : text

interface OpenNode {
  index: number
  values: Map<string, string>
}

class GraphmlReader implements XmlListener {
  private readonly keys = new Map<string, Key & { domain: string }>()
  private nodeKeys: Key[] = []
  private weightName?: string
  private defaultWeight?: string
  /** The elements now open, outside any value. */
  private readonly path: string[] = []
  private readonly nodes: OpenNode[] = []
  private readonly edges: OpenEdge[] = []
  private readonly notices = new Map(NOTICES)
  /** Whether edges are directed by default, in each graph now open. */
  private readonly edgeDefaults: (boolean | undefined)[] = []
  private graphs = 0
  private key?: Key
  /** The value being read, and how deep inside its own markup the parser is. */
  private value?: {
    text: string
    depth: number
    label?: string
    inLabel?: boolean
    marked?: boolean
  }

  constructor(
    private readonly sink: NetworkSink,
    private readonly names: OwnNames,
  ) {}

  open(name: string, attributes: Attributes, line: number): void {
    const { sink, value, path } = this
    if (value) {
      value.depth++
      value.marked = true
      // yEd keeps a node's label among its drawing instructions.
      value.inLabel = value.label === undefined && /^(NodeLabel|Label\.Text)$/.test(name)
      return
    }
    if (path.length === 0 && name !== 'graphml') {
      throw sink.error(
        `The file starts with <${name}>, not <graphml>.`,
        'Export it as GraphML again.',
        line,
      )
    }
    const parent = path.at(-1)
    path.push(name)
    if (name === 'graph') {
      this.edgeDefaults.push(saysDirected(attributes.edgedefault) ?? this.edgeDefaults.at(-1))
    }
    if (name === 'graph' && parent === 'graphml') this.openGraph(attributes, line)
    else if (name === 'key') this.declareKey(attributes)
    else if (name === 'default') this.value = { text: '', depth: 0 }
    else if (name === 'data') this.openData(attributes, line)
    else if (this.graphs > 1) {
      if (name === 'edge') sink.skip('The edge is in a later graph of the file', line)
    } else if (name === 'node') {
      const index = requiredNode(attributes, 'id', name, sink, line)
      sink.declareNode(index, line)
      this.nodes.push({ index, values: new Map() })
    } else if (name === 'edge') {
      const directed = saysDirected(attributes.directed) ?? this.edgeDefaults.at(-1)
      this.edges.push(openEdge(attributes, sink, line, directed))
    } else if (name === 'hyperedge') sink.skip('A hyperedge joins no single pair of nodes', line)
    else if (this.notices.has(name)) {
      sink.warn(this.notices.get(name)!)
      this.notices.delete(name)
    }
  }

  text(text: string): void {
    const { value } = this
    if (value?.depth === 0) value.text += text
    else if (value?.inLabel) value.label = (value.label ?? '') + text
  }

  close(name: string): void {
    const { value, sink } = this
    if (value && value.depth-- > 0) {
      value.inLabel = false
      return
    }
    this.path.pop()
    this.value = undefined
    if (name === 'graph') this.edgeDefaults.pop()
    if (name === 'default' && this.key && !value!.marked) {
      this.key.default = valueOf(this.key, value!.text)
    }
    if (this.graphs > 1) return
    if (name === 'data') this.closeData(value!)
    else if (name === 'node') {
      const { index, values } = this.nodes.pop()!
      setAttributes(index, values, this.nodeKeys, sink)
      this.names.offer(index, values.get('name')?.trim())
    } else if (name === 'edge') {
      const edge = this.edges.pop()!
      edge.weight ??= this.defaultWeight
      closeEdge(edge, sink)
    }
  }

  private declareKey(attributes: Attributes): void {
    const { id = '', for: domain = 'all', 'attr.name': name, 'attr.type': type } = attributes
    const key = { name: name || id, type, domain }
    this.keys.set(id, (this.key = key))
  }

  private openGraph(attributes: Attributes, line: number): void {
    if (++this.graphs > 1) {
      if (this.graphs === 2) {
        this.sink.warn(`A second graph starts on line ${line}. Only the first was read.`)
      }
      return
    }
    this.sink.declareSize(
      Number(attributes['parse.nodes']) || 0,
      Number(attributes['parse.edges']) || 0,
      line,
    )
    const keysFor = (element: string) =>
      [...this.keys.values()].filter(({ domain }) => domain === element || domain === 'all')
    this.nodeKeys = keysFor('node')
    const edgeKeys = keysFor('edge')
    this.weightName = chooseWeight(
      edgeKeys.map(({ name }) => name),
      this.sink,
    )
    this.defaultWeight = edgeKeys.find(
      (key) => key.name === this.weightName && key.default !== undefined,
    )?.default
  }

  private openData({ key: id }: Attributes, line: number): void {
    if (id === undefined) {
      throw this.sink.error('This <data> has no “key”.', 'Add it, or remove the element.', line)
    }
    // Some programs write keys that they never declare.
    this.key = this.keys.get(id) ?? { name: id }
    this.value = { text: '', depth: 0 }
  }

  private closeData({ text: written, label, marked }: NonNullable<GraphmlReader['value']>): void {
    const { name } = this.key!
    const text = valueOf(this.key!, written)
    const owner = this.path.at(-1)
    if (owner === 'edge' && name === (this.weightName ?? 'weight')) this.edges.at(-1)!.weight = text
    if (owner !== 'node') return
    const { values } = this.nodes.at(-1)!
    if (!marked) values.set(name, text)
    else if (label !== undefined && !values.has('label')) values.set('label', label)
  }
}
