// Zstandard (RFC 8878). fzstd verifies nothing and unpacks all it is given at once, so the frames
// are walked here, and it is handed one block, of at most 128 kB unpacked, at a time.
import { Decompress } from 'fzstd'
import { inputError } from '../../base/errors'
import { concatenated } from '../../base/vectors'
import { Cursor } from '../cursor'
import type { ByteSource } from '../source'
import { UNPACK } from './unread'
import { XxHash64 } from './xxhash'

/** A frame, or a skippable one. */
// eslint-disable-next-line no-control-regex
export const ZSTANDARD_START = /^(\(\xb5\/\xfd|[P-_]\*M\x18)/

const [FRAME, SKIPPABLE] = [0xfd2fb528, 0x184d2a5]
const REPEATED_BYTE = 1
/** As much memory as the zstd program grants unless it is told otherwise. */
const LARGEST_WINDOW = 2 ** 27

const littleEndian = (bytes: Uint8Array) => bytes.reduceRight((sum, byte) => 256 * sum + byte, 0)

const damaged = (file: string) =>
  inputError('The Zstandard data are damaged.', 'Download or pack the file again.', { file })

export function unzstd(packed: ByteSource): ByteSource {
  let cursor: Cursor | undefined
  return {
    name: packed.name.replace(/\.tzst$/i, '.tar').replace(/\.zstd?$/i, ''),
    size: null,
    packedSize: packed.size,
    chunks: () => frames((cursor = new Cursor(packed.chunks(), packed.name)), packed.name),
    progress: () => (cursor?.position ?? 0) / (packed.size ?? Infinity),
  }
}

function* frames(cursor: Cursor, file: string): Iterable<Uint8Array> {
  try {
    while (!cursor.atEnd) {
      const [first] = cursor.take(1)
      // Tar fills out its last block with zeros.
      if (first === 0) continue
      const magic = Uint8Array.of(first, ...cursor.take(3))
      if (littleEndian(magic) === FRAME) yield* frame(magic, cursor, file)
      else if (littleEndian(magic) >>> 4 === SKIPPABLE) cursor.skip(littleEndian(cursor.take(4)))
      else throw damaged(file)
    }
  } finally {
    cursor.close()
  }
}

function* frame(magic: Uint8Array, cursor: Cursor, file: string): Iterable<Uint8Array> {
  const { header, contentSize, hasChecksum } = readHeader(cursor, file)
  const ready: Uint8Array[] = []
  const decoder = new Decompress((chunk) => ready.push(chunk))
  const hash = hasChecksum ? new XxHash64() : undefined
  let before = [...magic, ...header]
  let size = 0
  let checksum: Uint8Array = new Uint8Array(0)
  for (let isLast = false; !isLast; before = []) {
    const blockHeader = cursor.take(3)
    const bits = littleEndian(blockHeader)
    const content = cursor.take(((bits >> 1) & 3) === REPEATED_BYTE ? 1 : bits >> 3)
    isLast = (bits & 1) === 1
    if (isLast && hasChecksum) checksum = cursor.take(4)
    try {
      decoder.push(concatenated(Uint8Array, before, blockHeader, content, checksum), isLast)
    } catch {
      throw damaged(file)
    }
    for (const chunk of ready.splice(0)) {
      size += chunk.length
      hash?.add(chunk)
      yield chunk
    }
  }
  const sumDiffers = hash && Number(hash.digest() & 0xffffffffn) !== littleEndian(checksum)
  if (sumDiffers || size !== (contentSize ?? size)) throw damaged(file)
}

/** Section 3.1.1.1. */
function readHeader(cursor: Cursor, file: string) {
  const [flags] = cursor.take(1)
  const isOneSegment = (flags >> 5) & 1
  const window = cursor.take(1 - isOneSegment)
  const dictionary = cursor.take([0, 1, 2, 4][flags & 3])
  const size = cursor.take([isOneSegment, 2, 4, 8][flags >> 6])
  const contentSize = littleEndian(size) + (size.length === 2 ? 256 : 0)
  const windowSize = isOneSegment
    ? contentSize
    : 2 ** (10 + (window[0] >> 3)) * (1 + (window[0] & 7) / 8)
  if (littleEndian(dictionary) !== 0 || windowSize > LARGEST_WINDOW) {
    const reason = 'The Zstandard data need a dictionary, or a window of more than 128 MB.'
    throw inputError(reason, UNPACK, { file })
  }
  return {
    header: [flags, ...window, ...dictionary, ...size],
    contentSize: size.length > 0 ? contentSize : undefined,
    hasChecksum: (flags & 4) !== 0,
  }
}
