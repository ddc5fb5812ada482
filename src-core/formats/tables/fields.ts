import { Cursor } from '../cursor'
import { byteRange, byteString, type ByteSource } from '../source'

export const viewOf = ({ buffer, byteOffset, byteLength }: Uint8Array) =>
  new DataView(buffer, byteOffset, byteLength)

export function unsigned(bytes: Uint8Array, littleEndian: boolean): number {
  const append = (sum: number, byte: number) => 256 * sum + byte
  return littleEndian ? bytes.reduceRight(append, 0) : bytes.reduce(append, 0)
}

/** Reads a file's fields in turn, from the byte `start`. */
export class Fields extends Cursor {
  constructor(
    source: ByteSource,
    start = 0,
    public littleEndian = true,
  ) {
    super(byteRange(source, start, Infinity), source.name)
    this.position = start
  }

  unsigned(length: number): number {
    return unsigned(this.take(length), this.littleEndian)
  }

  int32(): number {
    return this.unsigned(4) | 0
  }

  float64(): number {
    return viewOf(this.take(8)).getFloat64(0, this.littleEndian)
  }

  ascii(length: number): string {
    return byteString(this.take(length))
  }

  /** Grows as the items are read, so a false count costs nothing. */
  list<Item>(count: number, read: () => Item): Item[] {
    const items: Item[] = []
    while (items.length < count) items.push(read())
    return items
  }

  /** Lets go of the file afterwards. */
  use<Result>(read: (fields: this) => Result): Result {
    try {
      return read(this)
    } finally {
      this.close()
    }
  }
}
