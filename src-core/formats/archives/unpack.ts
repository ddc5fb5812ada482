import { inputError, NetoutError } from '../../base/errors'
import { LIMITS } from '../limits'
import { byteRange, type ByteSource } from '../source'
import { workbookSheets } from '../xlsx/workbook'
import { gunzipped } from './gzip'
import { tarEntries } from './tar'
import { zipEntries } from './zip'

const DEEPEST = 4
const RATIO_FREE_BYTES = 64 * 2 ** 20
const CONTAINER_NAME = /\.(gz|tgz|tar|zip|xlsx|xlsm)$/i
const UNPACK = 'Unpack it and open its files.'
const SAVE = 'Save the data as CSV or xlsx.'
const UNREAD = [
  { what: 'a bzip2 archive', start: /^BZh\d1AY&SY/, remedy: UNPACK },
  { what: 'an xz archive', start: /^\xfd7zXZ/, remedy: UNPACK },
  { what: 'a Zstandard archive', start: /^\(\xb5\/\xfd/, remedy: UNPACK },
  { what: 'a 7z archive', start: /^7z\xbc\xaf/, remedy: UNPACK },
  { what: 'a RAR archive', start: /^Rar!\W\W\W/, remedy: UNPACK },
  { what: 'an old or protected Office file', start: /^\xd0\xcf.\xe0/, remedy: SAVE },
  { what: 'an R data file', start: /^(RD[AX]\d\n)?X\n\0\0\0/, remedy: SAVE },
]

/** The files in an archive, or a workbook's sheets; any other file stands for itself. */
export const unpack = (source: ByteSource): ByteSource[] => openOrDefer(source, 0)

/** A container's fault comes when it is read, so that it need not stop the files beside it. */
function openOrDefer(source: ByteSource, depth: number): ByteSource[] {
  try {
    return open(source, depth)
  } catch (error) {
    if (!(error instanceof NetoutError) || error.problem.kind !== 'input') throw error
    const chunks = () => {
      throw error
    }
    return [{ name: source.name, size: source.size, chunks }]
  }
}

function open(source: ByteSource, depth: number): ByteSource[] {
  const refuse = (reason: string, remedy = UNPACK) =>
    inputError(reason, remedy, { file: source.name })
  let head = ''
  for (const chunk of byteRange(source, 0, 512)) head += String.fromCharCode(...chunk)
  const unread = UNREAD.find(({ start }) => start.test(head))
  if (unread) throw refuse(`This is ${unread.what}, which Netout cannot read.`, unread.remedy)

  const isGzip = head.startsWith('\x1f\x8b')
  const isTar = head.startsWith('ustar\0', 257) || head.startsWith('ustar  \0', 257)
  const isZip = head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')
  if (!isGzip && !isTar && !isZip) return [source]
  if (depth === DEEPEST) throw refuse('Archives are nested too deeply.')
  if (isGzip) return open(limited(gunzipped(source), source), depth + 1)

  const entries = (isTar ? tarEntries(source) : zipEntries(measured(source))).filter(
    ({ name }) => !name.endsWith('/'),
  )
  if (entries.length === 0) throw refuse('The archive is empty.', 'Download or pack it again.')
  if (entries.length > LIMITS.archiveMembers) throw refuse('The archive holds too many files.')
  const members = entries.map((entry) => limited(entry, source))
  if (members.some(({ name }) => name === 'mimetype')) {
    throw refuse('Netout cannot read OpenDocument files.', SAVE)
  }
  // SciPy's and NumPy's archives are one network.
  if (isZip && members.every(({ name }) => /^[^/]+\.npy$/.test(name))) return [source]
  const isWorkbook = members.some(({ name }) => name === '[Content_Types].xml')
  return (isWorkbook ? workbookSheets(members, source.name) : members).flatMap((member) => {
    const named = { ...member, name: `${source.name}/${member.name}` }
    return CONTAINER_NAME.test(member.name) && !isWorkbook ? openOrDefer(named, depth + 1) : [named]
  })
}

/** A zip is read from its end, so its size must be known. */
function measured(source: ByteSource): ByteSource {
  if (source.size !== null) return source
  let size = 0
  for (const chunk of source.chunks()) size += chunk.length
  return { ...source, size }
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
