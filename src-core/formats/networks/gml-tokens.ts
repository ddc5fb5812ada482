// Splits GML into brackets, words and strings, making no object for any of them.
import { inputError } from '../../base/errors'
import { LIMITS } from '../limits'
import { decodeUtf8 } from '../text'

const END = -1
const [LF, CR, SPACE, QUOTE, HASH, OPEN, CLOSE] = [10, 13, 32, 34, 35, 91, 93]

/** The names of the characters 160 to 255, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc
  Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN
  szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute
  icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml
  yacute thorn yuml`.split(/\s+/)
const ENTITIES = new Map([
  ...Object.entries({ quot: 34, amp: 38, apos: 39, lt: 60, gt: 62 }),
  ...LATIN_1.map((name, i) => [name, 160 + i] as const),
])

export type Token = '[' | ']' | 'word' | 'string' | 'end'

export class GmlTokens {
  /** Where the current token starts. */
  line = 1
  /** The current word or string is `bytes[0…length)`. */
  bytes = new Uint8Array(256)
  length = 0
  private chunk: Uint8Array = new Uint8Array(0)
  private at = 0
  private byte = SPACE
  private lineOfByte = 1

  constructor(
    private readonly chunks: Iterator<Uint8Array>,
    private readonly file: string,
  ) {}

  next(): Token {
    this.skipBlanks()
    const first = this.byte
    if (first === END) return 'end'
    this.line = this.lineOfByte
    this.length = 0
    if (first === OPEN || first === CLOSE) {
      this.advance()
      return first === OPEN ? '[' : ']'
    }
    if (first !== QUOTE) {
      while (!endsWord(this.byte)) this.keep()
      return 'word'
    }
    this.advance()
    while (this.byte !== QUOTE) this.keep()
    this.advance()
    return 'string'
  }

  text(): string {
    const { file, line } = this
    return expandEntities(decodeUtf8(this.bytes.subarray(0, this.length), { file, line }))
  }

  error(reason: string, remedy: string, line = this.line) {
    return inputError(reason, remedy, { file: this.file, line })
  }

  private skipBlanks(): void {
    for (let inComment = false; this.byte !== END; this.advance()) {
      const { byte } = this
      if (byte === 0) {
        throw this.error('The text turns to binary data.', 'Save the file again.', this.lineOfByte)
      }
      if (byte === HASH) inComment = true
      else if (byte === LF || byte === CR) inComment = false
      else if (byte > SPACE && !inComment) return
    }
  }

  private keep(): void {
    if (this.byte === END || this.length === LIMITS.lineLength) {
      throw this.error(
        'A value starts here and does not end.',
        'Close its quotation, or check that the file was saved or downloaded in full.',
      )
    }
    if (this.length === this.bytes.length) {
      const bytes = new Uint8Array(2 * this.length)
      bytes.set(this.bytes)
      this.bytes = bytes
    }
    this.bytes[this.length++] = this.byte
    this.advance()
  }

  private advance(): void {
    while (this.at === this.chunk.length) {
      const next = this.chunks.next()
      if (next.done) {
        this.byte = END
        return
      }
      this.chunk = next.value
      this.at = 0
    }
    const byte = this.chunk[this.at++]
    if (byte === CR || (byte === LF && this.byte !== CR)) this.lineOfByte++
    this.byte = byte
  }
}

const endsWord = (byte: number) =>
  byte <= SPACE || byte === OPEN || byte === CLOSE || byte === QUOTE || byte === HASH

export function expandEntities(text: string): string {
  return text.replace(/&(#\d+|#x[\da-f]+|\w+);/gi, (written, name: string) => {
    const code = name[0] === '#' ? Number(`0${name.slice(1)}`) : ENTITIES.get(name)
    return code && code <= 0x10ffff ? String.fromCodePoint(code) : written
  })
}
