import { inputError } from '../api/errors'
import type { Job } from '../api/job'
import type { ByteSource } from './source'

const HEAD_BYTES = 1 << 16
const PIECE_BYTES = 1 << 18

/** A source and what its first bytes tell about it. */
export interface TextFile {
  source: ByteSource
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be'
  /** The length of the byte-order mark. */
  markBytes: number
  /** The first of its text, for recognising the format. */
  head: string
}

export function sniffText(source: ByteSource): TextFile {
  const bytes = readHead(source)
  const startsWith = (...mark: number[]) => mark.every((byte, i) => bytes[i] === byte)
  const file = (encoding: TextFile['encoding'], markBytes: number) => {
    const head = new TextDecoder(encoding).decode(bytes)
    return { source, encoding, markBytes, head }
  }
  if (startsWith(0xff, 0xfe)) return file('utf-16le', 2)
  if (startsWith(0xfe, 0xff)) return file('utf-16be', 2)
  return file('utf-8', startsWith(0xef, 0xbb, 0xbf) ? 3 : 0)
}

/** The text as UTF-8 without its byte-order mark, in pieces small enough to tick between. */
export function* utf8Chunks(file: TextFile, job: Job): Iterable<Uint8Array> {
  const { source, encoding, markBytes } = file
  const decoder = encoding === 'utf-8' ? null : new TextDecoder(encoding)
  const encoder = new TextEncoder()
  let read = 0
  for (const chunk of source.chunks()) {
    for (let at = Math.max(0, markBytes - read); at < chunk.length; at += PIECE_BYTES) {
      const piece = chunk.subarray(at, at + PIECE_BYTES)
      job.tick(source.size ? (read + at) / source.size : 0)
      yield decoder ? encoder.encode(decoder.decode(piece, { stream: true })) : piece
    }
    read += chunk.length
  }
}

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function decodeUtf8(bytes: Uint8Array, place: { file: string; line: number }): string {
  try {
    return strictDecoder.decode(bytes)
  } catch {
    const shown = new TextDecoder().decode(bytes.subarray(0, 60))
    throw inputError(`“${shown}” is not UTF-8 text.`, 'Save the file as UTF-8.', place)
  }
}

function readHead(source: ByteSource): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES)
  let length = 0
  for (const chunk of source.chunks()) {
    const taken = chunk.subarray(0, HEAD_BYTES - length)
    head.set(taken, length)
    length += taken.length
    if (length === HEAD_BYTES) break
  }
  return head.subarray(0, length)
}
