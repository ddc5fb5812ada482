// Pulls JSON a token at a time. Scalars come back as text, so that long numbers keep their digits.
import { inputError } from '../../base/errors'
import { LIMITS } from '../limits'
import { decodeUtf8 } from '../text'

const END = -1
const SHORT = 24
const [LF, SPACE, QUOTE, COMMA, BACKSLASH, CLOSE_LIST, CLOSE_OBJECT] = [10, 32, 34, 44, 92, 93, 125]
const LITERAL = /^(-?\d+(\.\d+)?([eE][-+]?\d+)?|true|false|-?Infinity)$/

export class Scanner {
  line = 1
  private chunk: Uint8Array = new Uint8Array(0)
  private at = 0
  private token = new Uint8Array(256)
  private length = 0
  private depth = 0

  constructor(
    private readonly file: string,
    private readonly chunks: Iterator<Uint8Array>,
  ) {}

  /** The first character of the next token; empty at the end of the file. */
  get next(): string {
    for (; ; this.at++) {
      const byte = this.peek()
      if (byte === END) return ''
      if (byte > SPACE) return String.fromCharCode(byte)
      if (byte === LF) this.line++
    }
  }

  /** Stops before each value of an object, for the caller to read it. */
  *keys(): Iterable<string> {
    for (const _ of this.members('{', '}')) {
      const key = this.string()
      this.expect(':')
      yield key
    }
  }

  /** Stops before each item of a list, for the caller to read it. */
  items(): Iterable<number> {
    return this.members('[', ']')
  }

  /** Empty for null and for Python's NaN. */
  scalar(): string {
    if (this.next === '"') return this.string()
    let text = ''
    for (let byte = this.peek(); byte > SPACE && text.length < 1000; byte = this.peek()) {
      if (byte === COMMA || byte === CLOSE_LIST || byte === CLOSE_OBJECT) break
      text += String.fromCharCode(byte)
      this.at++
    }
    if (LITERAL.test(text)) return text
    if (text === 'null' || text === 'NaN') return ''
    if (text === '') throw this.unexpected('a value')
    throw this.error(`“${text.slice(0, 40)}” is neither a number nor quoted text.`)
  }

  /** Passes over a value, and tells how many members it had. */
  skip(): number {
    const { next } = this
    if (next !== '[' && next !== '{') return (this.scalar(), 0)
    let count = 0
    for (const _ of next === '[' ? this.items() : this.keys()) {
      this.skip()
      count++
    }
    return count
  }

  error(reason: string, remedy = 'Correct the JSON, or save the data as CSV.') {
    return inputError(reason, remedy, { file: this.file, line: this.line })
  }

  unexpected(wanted: string) {
    const found = this.next === '' ? 'the file ends' : `found “${this.next}”`
    return this.error(`Expected ${wanted}, but ${found}.`)
  }

  private *members(open: string, close: string): Iterable<number> {
    this.expect(open)
    if (++this.depth > LIMITS.nesting) {
      throw this.error(`Values are nested more than ${LIMITS.nesting} deep.`)
    }
    for (let index = 0; this.next !== close; index++) {
      if (this.next === '') throw this.unexpected(`“${close}”`)
      if (index > 0) this.expect(',')
      yield index
    }
    this.at++
    this.depth--
  }

  private expect(mark: string): void {
    if (this.next !== mark) throw this.unexpected(`“${mark}”`)
    this.at++
  }

  private string(): string {
    if (this.next !== '"') throw this.unexpected('a quoted name')
    return this.plainString() ?? this.anyString()
  }

  /** Short ASCII without escapes, the usual case, needs no decoder. */
  private plainString(): string | undefined {
    const { chunk } = this
    const end = Math.min(chunk.length, this.at + SHORT)
    let text = ''
    for (let at = this.at + 1; at < end; at++) {
      const byte = chunk[at]
      if (byte < SPACE || byte >= 0x80 || byte === BACKSLASH) break
      if (byte === QUOTE) {
        this.at = at + 1
        return text
      }
      text += String.fromCharCode(byte)
    }
    return undefined
  }

  private anyString(): string {
    this.length = 0
    this.take()
    for (let byte = this.take(); byte !== QUOTE; byte = this.take()) {
      if (byte === BACKSLASH) this.take()
    }
    const place = { file: this.file, line: this.line }
    const text = decodeUtf8(this.token.subarray(0, this.length), place)
    try {
      return JSON.parse(text) as string
    } catch {
      throw this.error(`${text.slice(0, 40)} is not well-formed quoted text.`)
    }
  }

  private take(): number {
    const byte = this.peek()
    if (byte === END) throw this.unexpected('a closing quotation mark')
    if (this.length === this.token.length) {
      if (this.length >= LIMITS.lineLength) throw this.error('A value is too long to read.')
      const larger = new Uint8Array(2 * this.length)
      larger.set(this.token)
      this.token = larger
    }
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
}
