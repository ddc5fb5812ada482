import { strToU8, Zip, ZipDeflate } from 'fflate'
import { usageError } from '../base/errors'

/** Without the Zip64 extension, no size or offset can be larger. */
const MOST_BYTES = 2 ** 32 - 1
/** A fixed date, so that the same content gives the same bytes. */
const DATE = new Date(2000, 0, 1)

/** Compresses text files as they are made. */
export function* zipped(files: [path: string, text: Iterable<string>][]): Iterable<Uint8Array> {
  const ready: Uint8Array[] = []
  let written = 0
  const zip = new Zip((error, bytes) => {
    if (error) throw error
    written += bytes.length
    ready.push(bytes)
  })
  for (const [path, text] of files) {
    const entry = Object.assign(new ZipDeflate(path, { level: 1 }), { mtime: DATE })
    zip.add(entry)
    for (const chunk of text) {
      entry.push(strToU8(chunk))
      if (Math.max(entry.size, written) > MOST_BYTES) {
        throw usageError(
          'This is too large for a workbook or a zip, which hold 4 GB.',
          'Write it as CSV.',
        )
      }
      yield* ready.splice(0)
    }
    entry.push(new Uint8Array(), true)
  }
  zip.end()
  yield* ready
}
