import { inputError } from '../../api/errors'
import { LIMITS } from '../limits'
import { type ByteSource, byteRange } from '../source'
import { gunzipped } from './gzip'
import { zipEntries } from './zip'

const DEEPEST = 3
const RATIO_FREE_BYTES = 64 * 2 ** 20
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|mimetype)$/
const UNPACK = 'Unpack it and open its files.'
const SAVE = 'Save the data as CSV.'
const UNREAD = [
  { what: 'a bzip2 archive', at: 0, mark: 'BZh91AY', remedy: UNPACK },
  { what: 'an xz archive', at: 0, mark: '\xfd7zXZ', remedy: UNPACK },
  { what: 'a 7z archive', at: 0, mark: '7z\xbc\xaf', remedy: UNPACK },
  { what: 'a RAR archive', at: 0, mark: 'Rar!\x1a', remedy: UNPACK },
  { what: 'a tar archive', at: 257, mark: 'ustar\0', remedy: UNPACK },
  { what: 'a tar archive', at: 257, mark: 'ustar  \0', remedy: UNPACK },
  { what: 'an old or protected Office file', at: 0, mark: '\xd0\xcf\x11\xe0', remedy: SAVE },
  { what: 'an R data file', at: 0, mark: 'X\n\0\0\0', remedy: SAVE },
]

/** The files in an archive; any other file stands for itself. */
export const unpack = (source: ByteSource): ByteSource[] => open(source, 0)

function open(source: ByteSource, depth: number): ByteSource[] {
  const refuse = (reason: string, remedy = UNPACK) =>
    inputError(reason, remedy, { file: source.name })
  let head = ''
  for (const chunk of byteRange(source, 0, 512)) head += String.fromCharCode(...chunk)
  const unread = UNREAD.find(({ mark, at }) => head.startsWith(mark, at))
  if (unread) throw refuse(`This is ${unread.what}, which Netout cannot read.`, unread.remedy)
  const isGzip = head.startsWith('\x1f\x8b')
  if (!isGzip && !head.startsWith('PK\x03\x04') && !head.startsWith('PK\x05\x06')) return [source]
  if (depth === DEEPEST) throw refuse('Archives are nested too deeply.')
  if (isGzip) return open(limited(gunzipped(source), source), depth + 1)
  const files = zipEntries(source).filter(({ name }) => !name.endsWith('/'))
  if (files.some(({ name }) => WORKBOOK_PART.test(name)))
    throw refuse('Netout cannot read workbooks.', SAVE)
  if (files.length === 0) throw refuse('The archive is empty.', 'Download or pack it again.')
  if (files.length > LIMITS.archiveMembers) throw refuse('The archive holds too many files.')
  return files.flatMap((file) => {
    const member = limited(file, source)
    return /\.(gz|zip)$/i.test(file.name) ? open(member, depth + 1) : [member]
  })
}

function limited(member: ByteSource, archive: ByteSource): ByteSource {
  const byRatio = Math.max(RATIO_FREE_BYTES, LIMITS.unpackedRatio * (archive.size ?? Infinity))
  const most = Math.min(LIMITS.unpackedSize, byRatio)
  function* chunks() {
    let size = 0
    for (const chunk of member.chunks()) {
      size += chunk.length
      if (Math.max(size, member.size ?? 0) > most) {
        throw inputError(`${member.name} unpacks to more than Netout’s limit.`, UNPACK, {
          file: archive.name,
        })
      }
      yield chunk
    }
  }
  return { ...member, chunks }
}
