// The shapes a JSON table comes in, each turned into one record for each node.
import type { Job } from '../../base/job'
import { LIMITS } from '../limits'
import { utf8Chunks, type TextFile } from '../text'
import { Scanner } from './scanner'

export interface JsonRecord {
  line: number
  /** The node's id, where the file is keyed by it. */
  key?: string
  cells: Map<string, string>
}

const GRAPH_PART = /^(nodes|links|edges|elements|adjacency)$/
const ID_FIELD = /^(id|node|node_?id|name)$/i

export function* readRecords(file: TextFile, job: Job): Iterable<JsonRecord> {
  const chunks = utf8Chunks(file, job)[Symbol.iterator]()
  try {
    const json = new Scanner(file.source.name, chunks)
    if (json.next === '[') for (const _ of json.items()) yield record(json)
    else if (isJsonLines(file)) while (json.next !== '') yield record(json)
    else yield* keyed(json)
    if (json.next !== '') throw json.unexpected('the end of the file')
  } finally {
    chunks.return?.()
  }
}

export const looksLikeJson = ({ head, source, binary }: TextFile) =>
  !binary && (/^\s*(\{\s*["}]|\[\s*[[{])/.test(head) || /\.(nd)?jsonl?$/i.test(source.name))

/** Quoted text holds no line break, so only JSON Lines has one between “}” and “{”. */
export const isJsonLines = ({ head, source }: TextFile) =>
  /\}[ \t]*[\r\n]\s*\{/.test(head) || /\.(jsonl|ndjson)$/i.test(source.name)

function record(json: Scanner): JsonRecord {
  if (json.next !== '{') throw json.unexpected('a record such as {"id": 7, "age": 31}')
  const { line } = json
  const cells = new Map<string, string>()
  for (const name of json.keys()) addField(json, name, cells)
  return { line, cells }
}

function* keyed(json: Scanner): Iterable<JsonRecord> {
  for (const key of json.keys()) {
    const { next, line } = json
    refuseGraph(json, key)
    if (next === '{') yield { ...record(json), key }
    else if (next === '[') {
      yield { line, key, cells: new Map([['feature_count', String(listLength(json))]]) }
    } else yield { line, key, cells: new Map([['value', json.scalar()]]) }
  }
}

function listLength(json: Scanner): number {
  let length = 0
  for (const _ of json.items()) {
    if (json.next === '{' || json.next === '[') throw json.unexpected('a flat list of features')
    json.scalar()
    length++
  }
  return length
}

function addField(json: Scanner, name: string, cells: Map<string, string>): void {
  refuseGraph(json, name, true)
  if (json.next === '{') {
    for (const inner of json.keys()) addField(json, `${name}.${inner}`, cells)
    return
  }
  const isList = json.next === '['
  const column = isList ? `${name}_count` : name
  if (cells.has(column)) throw json.error(`A record gives “${column}” twice.`)
  if (cells.size >= LIMITS.columns && !/^\d+$/.test(column)) {
    throw json.error(
      `A record has more than ${LIMITS.columns} fields.`,
      'Save one record for each node; in pandas, use to_json(orient="records").',
    )
  }
  cells.set(column, isList ? String(json.skip()) : json.scalar())
}

function refuseGraph(json: Scanner, key: string, inRecord = false): void {
  if (inRecord ? key !== 'nodes' : !GRAPH_PART.test(key)) return
  if (json.next !== '[' && json.next !== '{') return
  throw json.error(
    'This seems to be a network, in a layout of JSON that Netout cannot read.',
    'Save it as one object with a list of “nodes” and a list of “edges”, or as GraphML.',
  )
}

/** By default pandas writes column → row label → value. This turns that back into rows. */
export function transpose(columns: Iterable<JsonRecord>): JsonRecord[] {
  const rows = new Map<string, JsonRecord>()
  const all = [...columns]
  const hasIds = all.some(({ key = '' }) => ID_FIELD.test(key))
  for (const { key: column = '', cells, line } of all) {
    for (const [label, value] of cells) {
      const row = rows.get(label) ?? { line, key: hasIds ? undefined : label, cells: new Map() }
      row.cells.set(column, value)
      rows.set(label, row)
    }
  }
  return [...rows.values()]
}

/** Named columns of numbered rows, rather than nodes with named attributes. */
export const isColumn = ({ key, cells }: JsonRecord) =>
  key !== undefined &&
  !/^\d+$/.test(key) &&
  cells.size > 0 &&
  [...cells.keys()].every((label) => /^\d+$/.test(label))
