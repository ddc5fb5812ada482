// Zip archives (PKWARE's APPNOTE), with zip64. An entry is inflated afresh each time it is read.
import { Inflate } from 'fflate'
import { inputError } from '../../base/errors'
import { byteRange, type ByteSource } from '../source'
import { crc32 } from './crc32'
import { inflate } from './inflate'
import { entryName } from './zip-name'

const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator: 0x07064b50 }
const [END_BYTES, LOCATOR_BYTES, END_64_BYTES, CENTRAL_BYTES, LOCAL_BYTES] = [22, 20, 56, 46, 30]
const LONGEST_COMMENT = 0xffff
const LARGEST_DIRECTORY = 1 << 26
const IN_ZIP_64 = 0xffffffff
const [STORED, DEFLATED] = [0, 8]
const [ZIP_64, UNICODE_PATH] = [1, 0x7075]

interface Entry {
  name: string
  encrypted: boolean
  method: number
  checksum: number
  size: number
  packedSize: number
  offset: number
}

export function zipEntries(archive: ByteSource): ByteSource[] {
  try {
    return readDirectory(archive).map((entry) => ({
      name: entry.name,
      size: entry.size,
      chunks: () => unpack(archive, entry),
    }))
  } catch (error) {
    // A DataView refuses to read a record that runs past its bytes.
    throw error instanceof RangeError ? damaged(archive) : error
  }
}

function damaged({ name }: ByteSource) {
  return inputError('The zip archive is damaged or incomplete.', 'Download or pack it again.', {
    file: name,
  })
}

function readView(archive: ByteSource, start: number, length: number): DataView {
  const bytes = new Uint8Array(length)
  let filled = 0
  for (const chunk of byteRange(archive, start, start + length)) {
    bytes.set(chunk, filled)
    filled += chunk.length
  }
  if (filled < length) throw damaged(archive)
  return new DataView(bytes.buffer)
}

const uint64 = (view: DataView, at: number) => Number(view.getBigUint64(at, true))

function locateDirectory(archive: ByteSource): { start: number; length: number } {
  const size = archive.size ?? 0
  const tailBytes = Math.min(size, LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT)
  const tail = readView(archive, size - tailBytes, tailBytes)
  let at = tailBytes - END_BYTES
  while (tail.getUint32(at, true) !== SIGNATURES.end) at--
  const locator = at - LOCATOR_BYTES
  if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURES.locator) {
    return { start: tail.getUint32(at + 16, true), length: tail.getUint32(at + 12, true) }
  }
  const end = readView(archive, uint64(tail, locator + 8), END_64_BYTES)
  return { start: uint64(end, 48), length: uint64(end, 40) }
}

function readDirectory(archive: ByteSource): Entry[] {
  const { start, length } = locateDirectory(archive)
  if (length > LARGEST_DIRECTORY) throw damaged(archive)
  const view = readView(archive, start, length)
  const entries: Entry[] = []
  for (let at = 0; at < length;) {
    if (view.getUint32(at, true) !== SIGNATURES.central) throw damaged(archive)
    const name = new Uint8Array(view.buffer, at + CENTRAL_BYTES, view.getUint16(at + 28, true))
    const extra = new DataView(
      view.buffer,
      at + CENTRAL_BYTES + name.length,
      view.getUint16(at + 30, true),
    )
    const entry = {
      name: entryName(name, extraField(extra, UNICODE_PATH)).replaceAll('\\', '/'),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    }
    widen(entry, extra)
    entries.push(entry)
    at = extra.byteOffset + extra.byteLength + view.getUint16(at + 32, true)
  }
  return entries
}

function extraField(extra: DataView, tag: number): DataView | undefined {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== tag) continue
    return new DataView(extra.buffer, extra.byteOffset + at + 4, extra.getUint16(at + 2, true))
  }
}

/** Numbers too large for their place stand in an extra field. */
function widen(entry: Entry, extra: DataView): void {
  const fields = (['size', 'packedSize', 'offset'] as const).filter((f) => entry[f] === IN_ZIP_64)
  const wide = extraField(extra, ZIP_64)
  if (wide) fields.forEach((field, i) => (entry[field] = uint64(wide, 8 * i)))
}

function* unpack(archive: ByteSource, entry: Entry): Iterable<Uint8Array> {
  if (entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    const obstacle = entry.encrypted
      ? 'protected by a password'
      : 'packed in a way Netout cannot read'
    throw inputError(`${entry.name} is ${obstacle}.`, 'Unpack the archive and open its files.', {
      file: archive.name,
    })
  }
  const header = readView(archive, entry.offset, LOCAL_BYTES)
  if (header.getUint32(0, true) !== SIGNATURES.local) throw damaged(archive)
  const start = entry.offset + LOCAL_BYTES + header.getUint16(26, true) + header.getUint16(28, true)
  const packed = byteRange(archive, start, start + entry.packedSize)
  let size = 0
  let checksum = 0
  for (const chunk of entry.method === STORED
    ? packed
    : inflate(packed, new Inflate(), () => damaged(archive))) {
    size += chunk.length
    if (size > entry.size) throw damaged(archive)
    checksum = crc32(chunk, checksum)
    yield chunk
  }
  if (size !== entry.size || checksum !== entry.checksum) throw damaged(archive)
}
