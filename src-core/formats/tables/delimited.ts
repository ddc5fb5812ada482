// Presents a binary table as CSV, so that the readers of delimited text serve it too.
import type { FileSettings } from '../../graph/file-settings'
import type { ByteSource } from '../source'
import type { Table } from './format'

const CHUNK_CHARACTERS = 1 << 16
const BYTE_ORDER_MARK = '\ufeff'
const encoder = new TextEncoder()

/** Quoted, so that no other separator can be guessed; on one line, so that lines stay rows. */
const quoted = (text: string) =>
  text && `"${text.replaceAll('"', '""').replace(/\r\n?|[\n\0]/g, ' ')}"`

/** Line 1 is the header, and line n + 1 is row n. */
export function asDelimited(table: Table, { name, size, modified }: ByteSource): ByteSource {
  const { columns, rowCount, undecoded, warnings } = table
  const isText = columns.map(({ kind }) => kind !== 'number')
  const encode = (text: string) =>
    undecoded ? Uint8Array.from(text, (byte) => byte.charCodeAt(0)) : encoder.encode(text)
  let written = 0

  function* chunks(): Iterable<Uint8Array> {
    const header = columns.map((column) => quoted(column.name)).join()
    let text = `${undecoded ? '' : BYTE_ORDER_MARK}${header}\n`
    written = 0
    for (const row of table.rows()) {
      for (let i = 0; i < row.length; i++) {
        text += (isText[i] ? quoted(row[i]) : row[i]) + (i + 1 < row.length ? ',' : '\n')
      }
      written++
      if (text.length < CHUNK_CHARACTERS) continue
      yield encode(text)
      text = ''
    }
    yield encode(text)
  }

  const types = columns
    .filter(({ name, kind }) => name && kind === 'text')
    .map(({ name }) => ({ column: name, type: 'categorical' as const }))
  const declared: FileSettings = { separator: ',', decimal: '.', skip: 0, header: true, types }
  const progress = () => written / (rowCount || Infinity)
  return { name, size: null, packedSize: size, modified, chunks, progress, declared, warnings }
}
