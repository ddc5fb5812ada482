// Streams JSON of the form {"id": [feature, …], …}, keeping only the length of each list.
import { inputError } from '../api/errors'
import type { Job } from '../api/job'
import { NodeIds } from '../graph/node-ids'
import type { NodeTable } from './node-table'
import { decodeUtf8, type TextFile, utf8Chunks } from './text'

const END = -1
const LONGEST_TOKEN = 1 << 20
const [LF, SPACE, QUOTE, COMMA, ZERO, NINE, BACKSLASH, CLOSE_LIST] = [
  10, 32, 34, 44, 48, 57, 92, 93,
]

export function readFeatureLists(file: TextFile, job: Job): NodeTable {
  const chunks = utf8Chunks(file, job)[Symbol.iterator]()
  const ids = new NodeIds()
  const counts: number[] = []
  try {
    const json = new Scanner(file.source.name, chunks)
    json.expect('{')
    do {
      const id = json.string()
      if (ids.add(id) < counts.length) throw json.error(`The node “${id}” already has a list.`)
      json.expect(':')
      counts.push(listLength(json))
    } while (json.accept(','))
    json.expect('}')
    json.expectEnd()
  } finally {
    chunks.return?.()
  }
  const values = Float64Array.from(counts)
  const columns = [{ kind: 'numeric' as const, name: 'feature_count', values }]
  return { file: file.source.name, ids, columns, warnings: [] }
}

function listLength(json: Scanner): number {
  json.expect('[')
  if (json.accept(']')) return 0
  let length = 0
  do {
    json.skipScalar()
    length++
  } while (json.accept(','))
  json.expect(']')
  return length
}

class Scanner {
  private line = 1
  private chunk: Uint8Array = new Uint8Array(0)
  private at = 0
  private readonly token = new Uint8Array(LONGEST_TOKEN)
  private length = 0

  constructor(
    private readonly file: string,
    private readonly chunks: Iterator<Uint8Array>,
  ) {}

  accept(mark: string): boolean {
    if (this.peekPastBlanks() !== mark.charCodeAt(0)) return false
    this.at++
    return true
  }

  expect(mark: string): void {
    if (!this.accept(mark)) throw this.unexpected(`“${mark}”`)
  }

  expectEnd(): void {
    if (this.peekPastBlanks() !== END) throw this.unexpected('the end of the file')
  }

  string(): string {
    if (this.peekPastBlanks() !== QUOTE) throw this.unexpected('a quoted node id')
    this.length = 0
    this.take()
    for (let byte = this.take(); byte !== QUOTE; byte = this.take()) {
      if (byte === BACKSLASH) this.take()
    }
    return String(this.parseToken())
  }

  skipScalar(): void {
    if (this.peekPastBlanks() === QUOTE) return void this.string()
    this.length = 0
    let digitsOnly = true
    for (let byte = this.peek(); byte > SPACE; byte = this.peek()) {
      if (byte === COMMA || byte === CLOSE_LIST) break
      if (byte < ZERO || byte > NINE) digitsOnly = false
      this.take()
    }
    if (this.length === 0) throw this.unexpected('a feature')
    if (!digitsOnly) this.parseToken()
  }

  error(reason: string) {
    return inputError(
      reason,
      'Netout reads JSON that gives each node one flat list, such as {"7": [12, 40]}.',
      { file: this.file, line: this.line },
    )
  }

  private parseToken(): unknown {
    const place = { file: this.file, line: this.line }
    const text = decodeUtf8(this.token.subarray(0, this.length), place)
    try {
      return JSON.parse(text)
    } catch {
      throw this.error(`“${text.slice(0, 40)}” is neither a number nor quoted text.`)
    }
  }

  private take(): number {
    const byte = this.peek()
    if (byte === END) throw this.unexpected('a closing quotation mark')
    if (this.length === LONGEST_TOKEN) throw this.error('A value is longer than 1 MB.')
    this.token[this.length++] = byte
    this.at++
    return byte
  }

  private peek(): number {
    while (this.at === this.chunk.length) {
      const next = this.chunks.next()
      if (next.done) return END
      this.chunk = next.value
      this.at = 0
    }
    return this.chunk[this.at]
  }

  private peekPastBlanks(): number {
    for (; ; this.at++) {
      const byte = this.peek()
      if (byte === END || byte > SPACE) return byte
      if (byte === LF) this.line++
    }
  }

  private unexpected(wanted: string) {
    const byte = this.peek()
    const found = byte === END ? 'the file ends' : `found “${String.fromCharCode(byte)}”`
    return this.error(`Expected ${wanted}, but ${found}.`)
  }
}
