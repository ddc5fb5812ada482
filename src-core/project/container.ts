// The outside of a project file: a signature, a version, then sections. See docs/project-format.md.
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import { crc32 } from '../formats/archives/crc32'
import { byteRange, type ByteSource } from '../formats/source'

const VERSION = 2
const SIGNATURE = Uint8Array.from('\x89NETOUT\n', (character) => character.charCodeAt(0))
const PIECE_BYTES = 1 << 20

/** What is wrong inside a file, as a clause. `readProject` puts it to the user. */
export class Damage extends Error {}

export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Damage(fault)
}

/** Typed arrays have the machine's byte order, which is little-endian wherever Electron runs. */
export const bytesOf = (array: ArrayBufferView) =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength)

export function isProject(source: ByteSource): boolean {
  const head: number[] = []
  for (const chunk of byteRange(source, 0, SIGNATURE.length)) head.push(...chunk)
  return SIGNATURE.every((byte, i) => head[i] === byte)
}

export function* writeSections(sections: Uint8Array[], job: Job): Iterable<Uint8Array> {
  const total = sections.reduce((sum, section) => sum + section.length, 0)
  let written = 0
  yield SIGNATURE
  yield bytesOf(Uint32Array.of(VERSION))
  for (const section of sections) {
    yield bytesOf(BigUint64Array.of(BigInt(section.length)))
    let checksum = 0
    for (let at = 0; at < section.length; at += PIECE_BYTES) {
      const piece = section.subarray(at, at + PIECE_BYTES)
      checksum = crc32(piece, checksum)
      yield piece
      job.tick((written += piece.length) / total)
    }
    yield bytesOf(Uint32Array.of(checksum))
  }
}

/** Every section, each with a buffer of its own and its checksum verified. */
export function readSections(source: ByteSource, job: Job): ArrayBuffer[] {
  const chunks = source.chunks()[Symbol.iterator]()
  const size = source.size ?? Infinity
  let rest: Uint8Array = new Uint8Array(0)
  let position = 0

  function hasMore(): boolean {
    while (rest.length === 0) {
      const next = chunks.next()
      if (next.done) return false
      rest = next.value
      job.tick(position / size)
    }
    return true
  }

  function take(length: number) {
    check(length <= size - position, 'it ends too early')
    const bytes = new Uint8Array(length)
    let checksum = 0
    for (let at = 0; at < length;) {
      check(hasMore(), 'it ends too early')
      const piece = rest.subarray(0, length - at)
      bytes.set(piece, at)
      checksum = crc32(piece, checksum)
      rest = rest.subarray(piece.length)
      at += piece.length
      position += piece.length
    }
    return { buffer: bytes.buffer, checksum }
  }

  const takeNumber = () => new Uint32Array(take(4).buffer)[0]

  try {
    if (!isProject(source)) {
      const reason = 'This is not a Netout project, or its start is damaged.'
      throw inputError(reason, 'Open another copy of it.', { file: source.name })
    }
    take(SIGNATURE.length)
    const version = takeNumber()
    if (version > VERSION) throw tooNew(version, source.name)
    check(version > 0, 'it has no version')
    const sections: ArrayBuffer[] = []
    while (hasMore()) {
      const { buffer, checksum } = take(takeNumber() + takeNumber() * 2 ** 32)
      check(checksum === takeNumber(), 'a checksum does not match')
      sections.push(buffer)
    }
    return sections
  } finally {
    chunks.return?.()
  }
}

const tooNew = (version: number, file: string) =>
  inputError(
    `A newer Netout saved this project, in format ${version}; this one reads up to format ${VERSION}.`,
    'Update Netout to open it.',
    { file },
  )
