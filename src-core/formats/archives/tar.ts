// Tar archives: ustar, with GNU's and pax's long names.
import { inputError } from '../../base/errors'
import { Cursor } from '../cursor'
import { LIMITS } from '../limits'
import { byteRange, type ByteSource } from '../source'

const BLOCK = 512
const LONGEST_NAME = 1 << 16
const decoder = new TextDecoder()

const text = (bytes: Uint8Array) => decoder.decode(bytes).replace(/\0.*$/s, '')

export function tarEntries(archive: ByteSource): ByteSource[] {
  const cursor = new Cursor(archive.chunks(), archive.name)
  const entries: ByteSource[] = []
  try {
    for (let longName; !cursor.atEnd && entries.length <= LIMITS.archiveMembers;) {
      const header = cursor.take(BLOCK)
      if (header[0] === 0) break
      const size = sizeOf(header, archive)
      const start = cursor.position
      const kind = String.fromCharCode(header[156] || 48)
      if ((kind === 'L' || kind === 'x') && size < LONGEST_NAME) {
        const extended = text(cursor.take(size))
        longName = kind === 'L' ? extended : /^\d+ path=(.*)$/m.exec(extended)?.[1]
      } else {
        const prefix = header[262] === 0 ? text(header.subarray(345, 500)) : ''
        const name = longName ?? [prefix, text(header.subarray(0, 100))].filter(Boolean).join('/')
        const chunks = () => byteRange(archive, start, start + size)
        if (kind === '0') entries.push({ name: name.replace(/^\.\//, ''), size, chunks })
        longName = undefined
      }
      cursor.skip(start + Math.ceil(size / BLOCK) * BLOCK - cursor.position)
    }
    // Reading to the end is what checks a gzip around the archive.
    while (!cursor.atEnd && cursor.position % BLOCK === 0) cursor.skip(BLOCK)
  } finally {
    cursor.close()
  }
  return entries
}

function sizeOf(header: Uint8Array, archive: ByteSource): number {
  const octal = (start: number, end: number) => parseInt(text(header.subarray(start, end)), 8)
  const checksum = header.reduce((sum, byte, at) => sum + (at >= 148 && at < 156 ? 32 : byte), 0)
  // Past 8 GB the size is a big-endian number.
  const size =
    header[124] & 0x80
      ? header.subarray(125, 136).reduce((n, byte) => 256 * n + byte, 0)
      : octal(124, 136)
  if (checksum === octal(148, 156) && size >= 0) return size
  throw inputError('The tar archive is damaged.', 'Download or pack it again.', {
    file: archive.name,
  })
}
