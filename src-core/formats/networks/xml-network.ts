// What the GraphML and GEXF readers share.
import type { Job } from '../../base/job'
import { parseNumber } from '../numbers'
import { sniffText, type TextFile } from '../text'
import { readXml, type Attributes, type XmlListener } from '../xml'
import { addId } from './names'
import type { NetworkSink } from './sink'
import { findWeightColumn, noSuchWeight } from './weights'

/** An attribute that the file declares for its nodes or its edges. */
export interface Key {
  name: string
  type?: string
  default?: string
}

export interface OpenEdge {
  source: number
  target: number
  line: number
  weight?: string
  /** Absent if the file does not say. */
  directed?: boolean
}

const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/

/** A byte-order mark or the user's choice outranks the encoding that the file declares. */
export function readXmlNetwork(file: TextFile, sink: NetworkSink, job: Job, reader: XmlListener) {
  const encoding = DECLARED_ENCODING.exec(file.head)?.[1]
  const isSettled =
    sink.settings.encoding || file.markBytes > 0 || file.encoding.startsWith('utf-16')
  // Editors save as UTF-8 without correcting a declaration of ASCII or UTF-16.
  if (encoding && !isSettled && !/^utf|ascii$/i.test(encoding)) {
    if (isKnown(encoding)) {
      Object.assign(file, sniffText(file.source, { encoding }), { undecided: false })
    } else {
      sink.warn(
        `Netout does not know the encoding “${encoding}”, and read the file as ${file.encoding}.`,
      )
    }
  }
  readXml(file, job, reader)
}

function isKnown(encoding: string): boolean {
  try {
    return Boolean(new TextDecoder(encoding))
  } catch {
    return false
  }
}

export function requiredNode(
  attributes: Attributes,
  key: string,
  element: string,
  sink: NetworkSink,
  line: number,
): number {
  const id = attributes[key]?.trim()
  if (id) return addId(sink.ids, id)
  throw sink.error(`This <${element}> has no “${key}”.`, 'Add it, or remove the element.', line)
}

/** Every edge has every field: adding one to a spread copy makes a large file twice as slow to read. */
export function openEdge(
  attributes: Attributes,
  sink: NetworkSink,
  line: number,
  directed?: boolean,
  weight?: string,
): OpenEdge {
  const source = requiredNode(attributes, 'source', 'edge', sink, line)
  const target = requiredNode(attributes, 'target', 'edge', sink, line)
  return { source, target, line, weight, directed }
}

export function closeEdge(edge: OpenEdge, sink: NetworkSink): void {
  const { source, target, line, weight, directed } = edge
  sink.addEdge(
    source,
    target,
    weight === undefined ? undefined : readWeight(weight),
    line,
    directed,
  )
}

/** What an attribute says of direction, in the words of either format; undefined if nothing. */
export function saysDirected(text = ''): boolean | undefined {
  if (/^\s*(directed|true|1)\s*$/i.test(text)) return true
  return /^\s*(undirected|mutual|false|0)\s*$/i.test(text) ? false : undefined
}

function readWeight(text: string): number {
  return /^\d+(\.\d+)?$/.test(text) ? Number(text) : parseNumber(text.trim(), '.', true)
}

/** The name of the edge attribute that holds the weights, if any does. */
export function chooseWeight(names: string[], sink: NetworkSink): string | undefined {
  const wanted = sink.settings.weight ?? undefined
  const name = names[findWeightColumn(names, wanted)]
  if (wanted !== undefined && name === undefined) throw noSuchWeight(wanted, names, sink.file)
  if (name !== undefined) sink.weightName = name
  return name
}

/** One file may spell the same truth value in several ways. */
const asBoolean = (text: string) =>
  /^(1|true)$/i.test(text) ? 'true' : /^(0|false)$/i.test(text) ? 'false' : text

/** A node's values, then the defaults of the keys that it lacks. */
export function setAttributes(
  node: number,
  values: Map<string, string>,
  keys: Iterable<Key>,
  sink: NetworkSink,
) {
  for (const { name, type, default: fallback } of keys) {
    const text = values.get(name) ?? fallback
    if (text !== undefined) values.set(name, type === 'boolean' ? asBoolean(text.trim()) : text)
  }
  for (const [name, text] of values) sink.setAttribute(node, name, text.trim())
}
