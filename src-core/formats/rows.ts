// Splits delimited text into rows of cells (RFC 4180), making no string or object for any of them.
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import type { NodeIds } from '../graph/node-ids'
import { LIMITS } from './limits'
import { decodeUtf8, utf8Chunks, type TextFile } from './text'

export interface Dialect {
  /** A space stands for any run of spaces and tabs. */
  delimiter: string
  /** Whether `#tag` at the start of a line is a name. `# note` is always a comment, as is `% note`. */
  hashedNames: boolean
  /** How many lines to pass over unread. */
  skip: number
}

const [TAB, LF, CR, SPACE, QUOTE, HASH, PERCENT, ZERO] = [9, 10, 13, 32, 34, 35, 37, 48]
const [BEFORE_CELL, PLAIN, QUOTED, AFTER_QUOTE, CLOSED, AFTER_MARKER, COMMENT] = [
  0, 1, 2, 3, 4, 5, 6,
]

/** The current row, overwritten by the next. Cells are unquoted and lose their outer padding. */
export class Row {
  /** Where the row starts, from 1. */
  line = 1
  count = 0
  bytes = new Uint8Array(1024)
  /** Cell i is `bytes[bounds[i]…bounds[i + 1])`. */
  readonly bounds = [0]
  /** Whether the file ends here, without a line break. */
  unterminated = false

  constructor(readonly file: string) {}

  /** The number of cells, less the empty ones at the end. */
  get width(): number {
    let width = this.count
    while (width > 0 && this.isEmpty(width - 1)) width--
    return width
  }

  isEmpty(cell: number): boolean {
    return cell >= this.count || this.bounds[cell] === this.bounds[cell + 1]
  }

  isWholeNumber(cell: number): boolean {
    for (let at = this.bounds[cell]; at < this.bounds[cell + 1]; at++) {
      if ((this.bytes[at] - ZERO) >>> 0 > 9) return false
    }
    return !this.isEmpty(cell)
  }

  text(cell: number): string {
    if (this.isEmpty(cell)) return ''
    return decodeUtf8(this.bytes.subarray(this.bounds[cell], this.bounds[cell + 1]), this)
  }

  equals(cell: number, text: Uint8Array): boolean {
    const start = this.bounds[cell]
    if (cell >= this.count || this.bounds[cell + 1] - start !== text.length) return false
    for (let i = 0; i < text.length; i++) if (this.bytes[start + i] !== text[i]) return false
    return true
  }

  /** The number of a cell's text among `ids`, to which it is added if new. */
  intern(cell: number, ids: NodeIds): number {
    const known = ids.count
    const start = this.bounds[cell]
    const end = this.bounds[cell + 1]
    const index = ids.intern(this.bytes, start, end)
    if (index < known) return index
    let bits = 0
    for (let i = start; i < end; i++) bits |= this.bytes[i]
    // Decoding refuses text in another encoding.
    if (bits >= 0x80) this.text(cell)
    return index
  }

  error(reason: string, remedy: string) {
    return inputError(reason, remedy, { file: this.file, line: this.line })
  }

  cutOff() {
    return this.error(
      'The last row is incomplete, so the file seems to be cut off.',
      'Download or save it again, or complete the row.',
    )
  }
}

/** Takes whole lines of a simple form from the start of a line, faster than they could be visited. */
export interface Shortcut {
  /** Returns where it stopped, and sets `rows`. */
  take(chunk: Uint8Array, start: number, line: number): number
  rows: number
}

/** After this many lines in a row that the shortcut declined, it is not asked again. */
const MOST_DECLINED = 1000

/** Visits each row that is not blank or a comment, until `visit` gives false. */
export function forEachRow(
  file: TextFile,
  dialect: Dialect,
  job: Job,
  visit: (row: Row) => boolean | void,
  onComment: (line: number) => void = () => {},
  shortcut?: Shortcut,
): void {
  const splitter = new Splitter(new Row(file.source.name), dialect, visit, onComment, shortcut)
  for (const chunk of utf8Chunks(file, job)) if (!splitter.feed(chunk)) return
  splitter.finish()
}

class Splitter {
  private state: number
  /** Where the text of a cell ended, once its closing quotation mark is followed by blanks. */
  private closedAt = 0
  private length = 0
  private line = 1
  private previous = 0
  private declined = 0

  constructor(
    private readonly row: Row,
    private readonly dialect: Dialect,
    private readonly visit: (row: Row) => boolean | void,
    private readonly onComment: (line: number) => void,
    private readonly shortcut?: Shortcut,
  ) {
    this.state = dialect.skip > 0 ? COMMENT : BEFORE_CELL
  }

  finish(): void {
    if (this.state === QUOTED) throw this.unclosedQuote()
    this.row.unterminated = true
    this.feed(Uint8Array.of(LF))
  }

  /** False once the visitor has had enough. */
  feed(chunk: Uint8Array): boolean {
    this.makeRoom(chunk.length)
    const { row } = this
    const { bytes, bounds } = row
    const delimiter = this.dialect.delimiter.charCodeAt(0)
    const spaced = delimiter === SPACE
    let { state, length, previous } = this

    for (let i = 0; i < chunk.length; previous = chunk[i++]) {
      const byte = chunk[i]
      if (state === PLAIN && byte > SPACE && byte !== delimiter) {
        bytes[length++] = byte
        continue
      }
      const endsLine = byte === LF || byte === CR
      const blank = byte === SPACE || byte === TAB
      const endsCell = spaced ? blank : byte === delimiter
      if (byte === CR || (byte === LF && previous !== CR)) this.line++

      if (state === QUOTED) {
        if (byte === QUOTE) state = AFTER_QUOTE
        else bytes[length++] = byte
        continue
      }
      if (state === AFTER_MARKER) {
        const isName = this.dialect.hashedNames && !blank && !endsLine && byte !== previous
        state = isName || (endsCell && !blank) ? PLAIN : COMMENT
        if (state === COMMENT) this.onComment(row.line)
      }

      if (state === COMMENT) {
        if (!endsLine) continue
        length = 0
        if (this.line > this.dialect.skip) state = BEFORE_CELL
      } else if (endsLine || endsCell) {
        if (state === PLAIN) {
          while (bytes[length - 1] === SPACE || bytes[length - 1] === TAB) length--
        } else if (state === CLOSED) length = this.closedAt
        if (!spaced || state !== BEFORE_CELL) bounds[++row.count] = length
        state = BEFORE_CELL
      } else if (state === BEFORE_CELL) {
        if (byte === QUOTE) state = QUOTED
        else if (!blank) {
          bytes[length++] = byte
          state = row.count === 0 && (byte === HASH || byte === PERCENT) ? AFTER_MARKER : PLAIN
        }
      } else if (state === PLAIN) {
        if (byte === 0) throw row.error('The text turns to binary data.', 'Save the file again.')
        bytes[length++] = byte
      } else if (state === AFTER_QUOTE && byte === QUOTE) {
        bytes[length++] = byte
        state = QUOTED
      } else {
        if (state === AFTER_QUOTE) this.closedAt = length
        bytes[length++] = byte
        state = blank ? CLOSED : PLAIN
        if (!blank) length = this.restoreQuotes(length)
      }

      if (endsLine) {
        if (length > LIMITS.lineLength) throw this.tooLong()
        if (length > 0 && this.visit(row) === false) return false
        length = row.count = 0
        if (byte === LF && state === BEFORE_CELL) i = this.cutAcross(chunk, i + 1) - 1
        row.line = this.line
      }
    }
    this.state = state
    this.length = length
    this.previous = previous
    return true
  }

  private cutAcross(chunk: Uint8Array, start: number): number {
    const { shortcut } = this
    while (shortcut && this.declined < MOST_DECLINED) {
      start = shortcut.take(chunk, start, this.line)
      this.line += shortcut.rows
      this.declined = shortcut.rows > 0 ? 0 : this.declined + 1
      if (shortcut.rows === 0) break
    }
    return start
  }

  private makeRoom(more: number): void {
    const { row, length } = this
    if (length + row.count > LIMITS.lineLength) {
      if (this.state === QUOTED) throw this.unclosedQuote()
      throw this.tooLong()
    }
    if (length + more + 2 <= row.bytes.length) return
    const bytes = new Uint8Array(2 * (length + more + 2))
    bytes.set(row.bytes)
    row.bytes = bytes
  }

  /** In `"Weird Al" Yankovic` the marks are part of the name. Gives the row's new length. */
  private restoreQuotes(length: number): number {
    const { bytes, bounds, count, line } = this.row
    const [start, end] = [bounds[count], this.closedAt]
    const delimiter = this.dialect.delimiter.charCodeAt(0)
    if (line !== this.line || bytes.subarray(start, end).includes(delimiter)) {
      throw this.unclosedQuote()
    }
    bytes.copyWithin(end + 2, end, length).copyWithin(start + 1, start, end)
    bytes[start] = bytes[end + 1] = QUOTE
    return length + 2
  }

  private tooLong() {
    return this.row.error(
      `This row is longer than ${LIMITS.lineLength / 2 ** 20} MB, which is Netout’s limit.`,
      'Put each edge or node on its own line.',
    )
  }

  private unclosedQuote() {
    return this.row.error(
      'A cell opens with a quotation mark but does not end with one.',
      'Close the quotation, and double any mark inside it.',
    )
  }
}
