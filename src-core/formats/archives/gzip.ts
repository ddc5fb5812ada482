import { Gunzip } from 'fflate'
import { inputError } from '../../api/errors'
import type { ByteSource } from '../source'
import { crc32 } from './crc32'

const PIECE_BYTES = 1 << 14
const TRAILER_BYTES = 8

export function gunzipped(packed: ByteSource): ByteSource {
  return { name: packed.name.replace(/\.gz$/i, ''), size: null, chunks: () => inflate(packed) }
}

/** The last member's checksum and length are verified, which also finds a file cut short. */
function* inflate(packed: ByteSource): Iterable<Uint8Array> {
  const damaged = () =>
    inputError('The gzip file is damaged or incomplete.', 'Download or pack it again.', {
      file: packed.name,
    })
  const ready: Uint8Array[] = []
  let [checksum, size] = [0, 0]
  let tail: number[] = []
  const inflater = new Gunzip((chunk) => {
    checksum = crc32(chunk, checksum)
    size += chunk.length
    ready.push(chunk)
  })
  inflater.onmember = () => ([checksum, size] = [0, 0])
  for (const chunk of packed.chunks()) {
    tail = [...tail, ...chunk.subarray(-TRAILER_BYTES)].slice(-TRAILER_BYTES)
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      try {
        inflater.push(new Uint8Array(chunk.subarray(at, at + PIECE_BYTES)))
      } catch {
        throw damaged()
      }
      yield* ready.splice(0)
    }
  }
  if (tail.length < TRAILER_BYTES) throw damaged()
  const trailer = new DataView(Uint8Array.from(tail).buffer)
  if (trailer.getUint32(0, true) !== checksum || trailer.getUint32(4, true) !== size >>> 0)
    throw damaged()
}
