// What the GraphML and GEXF readers share.
import { parseNumber } from '../numbers'
import type { Attributes } from '../xml'
import type { NetworkSink } from './sink'
import { findWeightColumn, noSuchWeight } from './weights'

/** An attribute that the file declares for its nodes or its edges. */
export interface Key {
  name: string
  default?: string
}

export interface OpenEdge {
  source: number
  target: number
  line: number
  weight?: string
}

export function requiredNode(
  attributes: Attributes,
  key: string,
  element: string,
  sink: NetworkSink,
  line: number,
): number {
  const id = attributes[key]?.trim()
  if (id) return sink.ids.add(id)
  throw sink.error(`This <${element}> has no “${key}”.`, 'Add it, or remove the element.', line)
}

export function openEdge(attributes: Attributes, sink: NetworkSink, line: number): OpenEdge {
  const source = requiredNode(attributes, 'source', 'edge', sink, line)
  return { source, target: requiredNode(attributes, 'target', 'edge', sink, line), line }
}

export function closeEdge({ source, target, line, weight }: OpenEdge, sink: NetworkSink): void {
  sink.addEdge(
    source,
    target,
    weight === undefined ? undefined : parseNumber(weight.trim(), '.'),
    line,
  )
}

/** The name of the edge attribute that holds the weights, if any does. */
export function chooseWeight(names: string[], sink: NetworkSink): string | undefined {
  const wanted = sink.settings.weight ?? undefined
  const name = names[findWeightColumn(names, wanted)]
  if (wanted !== undefined && name === undefined) throw noSuchWeight(wanted, names, sink.file)
  if (name !== undefined) sink.weightName = name
  return name
}

/** A node's values, then the defaults of the keys that it lacks. */
export function setAttributes(
  node: number,
  values: Map<string, string>,
  keys: Iterable<Key>,
  sink: NetworkSink,
) {
  for (const { name, default: fallback } of keys) {
    if (fallback !== undefined && !values.has(name)) values.set(name, fallback)
  }
  for (const [name, text] of values) sink.setAttribute(node, name, text.trim())
}
