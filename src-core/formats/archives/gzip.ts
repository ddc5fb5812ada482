import { Gunzip } from 'fflate'
import { inputError } from '../../base/errors'
import type { ByteSource } from '../source'
import { crc32 } from './crc32'
import { inflate } from './inflate'

const TRAILER_BYTES = 8
const STEP_BYTES = 1 << 16
/** Enough to finish an empty member, and too few for the inflater to take for another's header. */
const CLOSING_ZEROS = 3

/**
 * The last member's checksum and length are verified, which also finds a file cut short. Zeros
 * may follow it, as when tar has filled out its last block.
 */
export function gunzipped(packed: ByteSource): ByteSource {
  let read = 0
  const damaged = () =>
    inputError('The gzip file is damaged or incomplete.', 'Download or pack it again.', {
      file: packed.name,
    })

  function* chunks(): Iterable<Uint8Array> {
    let [checksum, size] = [0, 0]
    // What has been read ends in `tail` and then `zeros`, which are held back until more follows.
    let tail: number[] = []
    let zeros = 0
    function* pass(bytes: Uint8Array) {
      tail = [...tail, ...bytes.subarray(-TRAILER_BYTES)].slice(-TRAILER_BYTES)
      for (let at = 0; at < bytes.length; at += STEP_BYTES) {
        const step = bytes.subarray(at, at + STEP_BYTES)
        read += step.length
        yield step
      }
    }
    function* unpadded() {
      read = 0
      for (const chunk of packed.chunks()) {
        const filled = withoutLastZeros(chunk)
        while (filled.length > 0 && zeros > 0) {
          const held = new Uint8Array(Math.min(zeros, STEP_BYTES))
          zeros -= held.length
          yield* pass(held)
        }
        yield* pass(filled)
        zeros += chunk.length - filled.length
      }
      yield new Uint8Array(Math.min(zeros, CLOSING_ZEROS))
    }
    const inflater = new Gunzip((chunk) => {
      checksum = crc32(chunk, checksum)
      size += chunk.length
    })
    inflater.onmember = () => ([checksum, size] = [0, 0])
    yield* inflate(unpadded(), inflater, damaged)
    const trailer = withoutLastZeros(trailerOf(checksum, size))
    const matches = trailer.every((byte, i) => byte === tail.at(i - trailer.length))
    if (!matches || trailer.length + zeros < TRAILER_BYTES) throw damaged()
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

function withoutLastZeros(bytes: Uint8Array): Uint8Array {
  let end = bytes.length
  while (end > 0 && bytes[end - 1] === 0) end--
  return bytes.subarray(0, end)
}

function trailerOf(checksum: number, size: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(TRAILER_BYTES))
  view.setUint32(0, checksum, true)
  view.setUint32(4, size >>> 0, true)
  return new Uint8Array(view.buffer)
}
