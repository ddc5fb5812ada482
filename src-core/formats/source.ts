import type { FileSettings } from '../graph/file-settings'

/** A file as the readers see it: bytes pulled in chunks, as often as needed, with no I/O of their own. */
export interface ByteSource {
  name: string
  /** In bytes; null when it is known only once read. */
  size: number | null
  /** From the start of the file. A chunk is valid only until the next is pulled. */
  chunks(): Iterable<Uint8Array>
  /** When it last changed, in milliseconds, if that is known. */
  modified?: number
  /** The size before unpacking, where only that is known. */
  packedSize?: number | null
  /** How much of the current read is done, from 0 to 1, where the size is unknown. */
  progress?(): number
  /** By line, the text beside a sheet’s table that reading has left out so far. */
  marginNotes?: ReadonlyMap<number, string>
  /** The same from a later byte, where the source can skip to it. */
  chunksFrom?(offset: number): Iterable<Uint8Array>
  /** For text made from a binary table: what need not be guessed, since the table says it. */
  declared?: FileSettings
  /** What the user should know of how that text was made. */
  warnings?: string[]
}

/** The user's settings, over those that the source declares. */
export function withDeclared({ declared }: ByteSource, given: FileSettings): FileSettings {
  if (!declared) return given
  const { types = [] } = given
  const unsaid = declared.types?.filter((own) => !types.some(({ column }) => column === own.column))
  return { ...declared, ...given, types: [...(unsaid ?? []), ...types] }
}

/** The bytes from `start` up to `end`, or up to the end of the source if that comes first. */
export function* byteRange(source: ByteSource, start: number, end: number): Iterable<Uint8Array> {
  if (start >= Math.min(end, source.size ?? end)) return
  let position = source.chunksFrom ? start : 0
  for (const chunk of source.chunksFrom?.(start) ?? source.chunks()) {
    if (position + chunk.length > start) {
      yield chunk.subarray(Math.max(0, start - position), end - position)
    }
    position += chunk.length
    if (position >= end) return
  }
}

/** Without the folders it is in. */
export const baseName = ({ name }: ByteSource) => name.replace(/^.*[\\/]/, '')

/** The same with its size known, as a file that is read from its end needs. */
export function measured(source: ByteSource): ByteSource & { size: number } {
  let size = source.size ?? 0
  if (source.size === null) for (const chunk of source.chunks()) size += chunk.length
  return { ...source, size }
}

/** A character for each byte. */
export function byteString(bytes: Uint8Array): string {
  let text = ''
  for (const byte of bytes) text += String.fromCharCode(byte)
  return text
}
