// GEXF 1.1 to 1.3 (gexf.net). Hierarchies are flattened. Time is ignored: every edge that ever
// exists is kept, and an attribute that changes keeps its last value.
import { counted } from '../quoting'
import { rootElement, type Attributes, type XmlListener } from '../xml'
import type { NetworkFormat } from './format'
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

export const gexf: NetworkFormat = {
  name: 'GEXF',
  extensions: ['gexf'],
  declaresNodes: true,
  recognises: ({ head }) => rootElement(head) === 'gexf',
  read(file, sink, _settings, job) {
    const reader = new GexfReader(sink)
    readXmlNetwork(file, sink, job, reader)
    if (reader.replaced) {
      sink.warn(
        `Attributes change over time: kept the last value, and passed over ${counted(reader.replaced, 'earlier one')}.`,
      )
    }
  },
}

const WEIGHT = 'weight'
/** Gephi titles the format's own weight “Weight” when it changes over time. */
const isWeight = (name: string) => name.toLowerCase() === WEIGHT

class GexfReader implements XmlListener {
  replaced = 0
  private readonly keys = { node: new Map<string, Key>(), edge: new Map<string, Key>() }
  private declaring = this.keys.node
  private key?: Key
  private inDefault = false
  private started = false
  private directedByDefault = false
  private weight?: Key
  private readonly nodes: { index: number; values: Map<string, string> }[] = []
  private edge?: OpenEdge
  private edgeHasValue = false

  constructor(private readonly sink: NetworkSink) {}

  open(name: string, attributes: Attributes, line: number): void {
    const { sink } = this
    if (!this.started && name !== 'gexf') {
      throw sink.error(
        `The file starts with <${name}>, not <gexf>.`,
        'Export it as GEXF again.',
        line,
      )
    }
    this.started = true
    this.inDefault = name === 'default'
    if (name === 'graph') this.directedByDefault = saysDirected(attributes.defaultedgetype) ?? false
    if (name === 'graph' && attributes.mode === 'dynamic') {
      sink.warn('The network changes over time. Every node and edge that ever exists was kept.')
    } else if (name === 'nodes') sink.declareSize(Number(attributes.count) || 0, 0, line)
    else if (name === 'edges') sink.declareSize(0, Number(attributes.count) || 0, line)
    else if (name === 'attributes') {
      this.declaring = attributes.class === 'edge' ? this.keys.edge : this.keys.node
    } else if (name === 'attribute') {
      const { id = '', title, type } = attributes
      this.declaring.set(id, (this.key = { name: title || id, type }))
    } else if (name === 'node') {
      const index = requiredNode(attributes, 'id', name, sink, line)
      sink.declareNode(index, line)
      const { label } = attributes
      this.nodes.push({ index, values: new Map(label === undefined ? [] : [['label', label]]) })
    } else if (name === 'edge') {
      this.weight ??= this.chooseWeight()
      this.edgeHasValue = false
      const given = isWeight(this.weight.name) ? attributes.weight : undefined
      const directed = saysDirected(attributes.type) ?? this.directedByDefault
      this.edge = openEdge(attributes, sink, line, directed, given ?? this.weight.default)
    } else if (name === 'attvalue') {
      this.setValue(attributes.for ?? attributes.id ?? '', attributes.value ?? '')
    }
  }

  text(text: string): void {
    if (this.inDefault && this.key) this.key.default = (this.key.default ?? '') + text
  }

  close(name: string): void {
    this.inDefault = false
    if (name === 'node') {
      const { index, values } = this.nodes.pop()!
      setAttributes(index, values, this.keys.node.values(), this.sink)
    } else if (name === 'edge' && this.edge) {
      closeEdge(this.edge, this.sink)
      this.edge = undefined
    }
  }

  /** The format's own `weight`, unless an attribute is asked for. */
  private chooseWeight(): Key {
    const keys = [...this.keys.edge.values()]
    const name = chooseWeight([WEIGHT, ...keys.map((key) => key.name)], this.sink) ?? WEIGHT
    return (
      keys.find((key) => key.name === name || (name === WEIGHT && isWeight(key.name))) ?? { name }
    )
  }

  private setValue(id: string, value: string): void {
    const { edge } = this
    const name = (edge ? this.keys.edge : this.keys.node).get(id)?.name ?? id
    if (edge) {
      if (name !== this.weight?.name && !(id === WEIGHT && this.weight?.name === WEIGHT)) return
      if (this.edgeHasValue) this.replaced++
      this.edgeHasValue = true
      edge.weight = value
      return
    }
    const values = this.nodes.at(-1)?.values
    if (name !== 'label' && values?.has(name)) this.replaced++
    values?.set(name, value)
  }
}
