import { inputError, isInputError } from '../../base/errors'
import { LIMITS } from '../limits'
import { byteRange, byteString, measured, type ByteSource } from '../source'
import { asDelimited } from '../tables/delimited'
import { TABLE_FORMATS } from '../tables/registry'
import { workbookSheets } from '../xlsx/workbook'
import { gunzipped } from './gzip'
import { tarEntries } from './tar'
import { hasUnreadName, refuseUnread, refuseUnreadArchive, UNPACK } from './unread'
import { zipEntries } from './zip'
import { unzstd, ZSTANDARD_START } from './zstandard'

const DEEPEST = 4
const RATIO_FREE_BYTES = 64 * 2 ** 20
const CONTAINER_NAME = /\.(gz|tgz|zstd?|tzst|tar|zip|xlsx|xlsm)$/i

/** The files in an archive, a workbook's sheets, or a binary table as text; any other file stands for itself. */
export const unpack = (source: ByteSource): ByteSource[] => openOrDefer(source, 0)

/** A container's fault comes when it is read, so that it need not stop the files beside it. */
function openOrDefer(source: ByteSource, depth: number): ByteSource[] {
  try {
    return open(source, depth)
  } catch (error) {
    if (!isInputError(error)) throw error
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
  for (const chunk of byteRange(source, 0, 512)) head += byteString(chunk)
  const decompress = head.startsWith('\x1f\x8b') ? gunzipped : ZSTANDARD_START.test(head) && unzstd
  const isTar = head.startsWith('ustar\0', 257) || head.startsWith('ustar  \0', 257)
  const isZip = head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')
  if (!decompress && !isTar && !isZip) {
    refuseUnread(source, head)
    const format = TABLE_FORMATS.find(({ start }) => start.test(head))
    return [format ? limited(asDelimited(format.read(source), source), source) : source]
  }
  if (depth === DEEPEST) throw refuse('Archives are nested too deeply.')
  if (decompress) return open(limited(decompress(source), source), depth + 1)

  const entries = (isTar ? tarEntries(source) : zipEntries(measured(source))).filter(
    ({ name }) => !name.endsWith('/'),
  )
  if (entries.length === 0) throw refuse('The archive is empty.', 'Download or pack it again.')
  if (entries.length > LIMITS.archiveMembers) throw refuse('The archive holds too many files.')
  const members = entries.map((entry) => limited(entry, source))
  refuseUnreadArchive(source, members)
  // SciPy's and NumPy's archives are one network.
  if (isZip && members.every(({ name }) => /^[^/]+\.npy$/.test(name))) return [source]
  const isWorkbook = members.some(({ name }) => name === '[Content_Types].xml')
  return (isWorkbook ? workbookSheets(members, source.name) : members).flatMap((member) => {
    const named = { ...member, name: `${source.name}/${member.name}` }
    return needsOpening(member.name) && !isWorkbook ? openOrDefer(named, depth + 1) : [named]
  })
}

/** Looking into every member of a tar would unpack it once for each, so their names decide. */
const needsOpening = (name: string) =>
  CONTAINER_NAME.test(name) ||
  TABLE_FORMATS.some(({ fileName }) => fileName.test(name)) ||
  hasUnreadName(name)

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
