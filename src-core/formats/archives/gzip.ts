import { Gunzip } from 'fflate'
import { inputError } from '../../base/errors'
import type { ByteSource } from '../source'
import { crc32 } from './crc32'
import { inflate } from './inflate'

const TRAILER_BYTES = 8
const STEP_BYTES = 1 << 16

/** The last member's checksum and length are verified, which also finds a file cut short. */
export function gunzipped(packed: ByteSource): ByteSource {
  let read = 0
  const damaged = () =>
    inputError('The gzip file is damaged or incomplete.', 'Download or pack it again.', {
      file: packed.name,
    })

  function* chunks(): Iterable<Uint8Array> {
    let [checksum, size] = [0, 0]
    let tail: number[] = []
    function* counted() {
      read = 0
      for (const chunk of packed.chunks()) {
        tail = [...tail, ...chunk.subarray(-TRAILER_BYTES)].slice(-TRAILER_BYTES)
        for (let at = 0; at < chunk.length; at += STEP_BYTES) {
          const step = chunk.subarray(at, at + STEP_BYTES)
          read += step.length
          yield step
        }
      }
    }
    const inflater = new Gunzip((chunk) => {
      checksum = crc32(chunk, checksum)
      size += chunk.length
    })
    inflater.onmember = () => ([checksum, size] = [0, 0])
    yield* inflate(counted(), inflater, damaged)
    if (tail.length < TRAILER_BYTES) throw damaged()
    const trailer = new DataView(Uint8Array.from(tail).buffer)
    if (trailer.getUint32(0, true) !== checksum || trailer.getUint32(4, true) !== size >>> 0) {
      throw damaged()
    }
  }

  const name = packed.name.replace(/\.tgz$/i, '.tar').replace(/\.gz$/i, '')
  return {
    name,
    size: null,
    packedSize: packed.size,
    chunks,
    progress: () => read / (packed.size ?? Infinity),
  }
}
