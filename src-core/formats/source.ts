/** A file as the readers see it: bytes pulled in chunks, as often as needed, with no I/O of their own. */
export interface ByteSource {
  name: string
  /** In bytes; null when it is known only once read. */
  size: number | null
  /** From the start of the file. A chunk is valid only until the next is pulled. */
  chunks(): Iterable<Uint8Array>
}
