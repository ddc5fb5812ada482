import { inputError } from '../base/errors'

/** Reads a stream of chunks by lengths. */
export class Cursor {
  position = 0
  private chunk: Uint8Array = new Uint8Array(0)
  private readonly iterator: Iterator<Uint8Array>

  constructor(
    chunks: Iterable<Uint8Array>,
    private readonly file: string,
  ) {
    this.iterator = chunks[Symbol.iterator]()
  }

  get atEnd(): boolean {
    while (this.chunk.length === 0) {
      const next = this.iterator.next()
      if (next.done) return true
      this.chunk = next.value
    }
    return false
  }

  /** The next `length` bytes, in pieces that are valid until the next is pulled. */
  *pieces(length: number): Iterable<Uint8Array> {
    for (const end = this.position + length; this.position < end;) {
      if (this.atEnd) {
        throw inputError(
          'The file ends too soon.',
          'Check that it was saved or downloaded in full.',
          { file: this.file },
        )
      }
      const piece = this.chunk.subarray(0, end - this.position)
      this.chunk = this.chunk.subarray(piece.length)
      this.position += piece.length
      yield piece
    }
  }

  /** Memory is claimed as the bytes arrive, so a false length costs nothing. */
  take(length: number): Uint8Array {
    let bytes = new Uint8Array(Math.min(length, 1 << 20))
    let filled = 0
    for (const piece of this.pieces(length)) {
      if (filled + piece.length > bytes.length) {
        const longer = new Uint8Array(Math.min(length, 4 * (filled + piece.length)))
        longer.set(bytes)
        bytes = longer
      }
      bytes.set(piece, filled)
      filled += piece.length
    }
    return bytes
  }

  skip(length: number): void {
    for (const piece of this.pieces(length)) void piece
  }

  /** Lets go of the file. */
  close(): void {
    this.iterator.return?.()
  }
}
