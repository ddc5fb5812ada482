// One column of a Parquet file. hyparquet's whole-file readers are asynchronous, so its pages are
// decoded here one at a time, and only when they are reached.
import type { ColumnMetaData, Compressors, SchemaElement, SchemaTree } from 'hyparquet'
import { parquetHeader, readPage } from 'hyparquet/src/column.js'
import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js'
import { crc32 } from '../archives/crc32'
import { gunzipped } from '../archives/gzip'
import { unzstd } from '../archives/zstandard'
import { Cursor } from '../cursor'
import { dateCell, floatCell, numberCell } from './cells'
import { viewOf } from './fields'
import { damagedTable, type TableColumn } from './format'

export const CODECS = ['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'ZSTD']
const LARGEST_PAGE = 2 ** 30
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

const hexadecimal = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')

/** Bytes that are not text may yet be ids, which must stay apart. */
function textOf(bytes: Uint8Array): string {
  try {
    return bytes.includes(0) ? hexadecimal(bytes) : utf8.decode(bytes)
  } catch {
    return hexadecimal(bytes)
  }
}

const PARSERS = { ...DEFAULT_PARSERS, stringFromBytes: textOf, jsonFromBytes: textOf }

const typeOf = ({ type, converted_type, logical_type }: SchemaElement) =>
  logical_type?.type ?? converted_type ?? type ?? 'GROUP'

/** Whether it has one number, text or date in a row. */
export const isSimple = ({ element, children }: SchemaTree) =>
  children.length === 0 &&
  element.repetition_type !== 'REPEATED' &&
  !/^(GEO|BSON|INTERVAL)/.test(typeOf(element))

export function kindOf(element: SchemaElement): TableColumn['kind'] {
  const type = typeOf(element)
  if (/^(DATE|TIMESTAMP|INT96)/.test(type)) return 'date'
  return /^(U?INT|FLOAT|DOUBLE|DECIMAL|TIME|NULL)/.test(type) ? 'number' : 'text'
}

/** Gives the next cell of a column chunk at each call. */
export function cellReader(
  bytes: Uint8Array,
  { codec, type, num_values }: ColumnMetaData,
  schemaPath: SchemaTree[],
  file: string,
): () => string {
  const damaged = () => damagedTable('Parquet', file)
  const { element, path: pathInSchema } = schemaPath[1]
  // hyparquet would round a decimal to a double, and long ids are often decimals.
  const isDecimal = typeOf(element) === 'DECIMAL'
  const decoder = {
    element: isDecimal ? { ...element, converted_type: undefined } : element,
    utf8: !isDecimal,
    parsers: PARSERS,
    compressors: decompressors(file),
    type,
    codec,
    schemaPath,
    pathInSchema,
  }
  const write = isDecimal ? decimalWriter(element.scale ?? 0) : writerOf(element)
  const reader = { view: viewOf(bytes), offset: 0 }
  let dictionary: Parameters<typeof readPage>[3]

  function nextPage(): ArrayLike<unknown> {
    const header = parquetHeader(reader)
    const { crc, compressed_page_size: size, uncompressed_page_size: unpackedSize } = header
    const page = bytes.subarray(reader.offset, reader.offset + size)
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0
    const isSound = page.length === size && (crc === undefined || crc >>> 0 === crc32(page))
    if (!isSound || unpackedSize > LARGEST_PAGE || count > num_values) throw damaged()
    const { data = [] } = readPage(reader, header, decoder, dictionary, 0)
    if (header.type === 'DICTIONARY_PAGE') {
      dictionary = convert(data, decoder)
      return []
    }
    if (data.length !== count) throw damaged()
    return data
  }

  let [values, at]: [ArrayLike<unknown>, number] = [[], 0]
  return () => {
    while (at === values.length) {
      try {
        ;[values, at] = [nextPage(), 0]
      } catch {
        throw damaged()
      }
    }
    const value = values[at++]
    if (value === undefined) throw damaged()
    return value === null ? '' : write(value)
  }
}

function decompressors(file: string): Compressors {
  const decompressor = (open: typeof gunzipped) => (packed: Uint8Array, size: number) => {
    const source = open({ name: file, size: packed.length, chunks: () => [packed] })
    const cursor = new Cursor(source.chunks(), file)
    const page = cursor.take(size)
    if (!cursor.atEnd) throw damagedTable('Parquet', file)
    return page
  }
  return { GZIP: decompressor(gunzipped), ZSTD: decompressor(unzstd) }
}

function writerOf(element: SchemaElement): (value: unknown) => string {
  const writeNumber = typeOf(element).startsWith('FLOAT') ? floatCell : numberCell
  return (value) => {
    if (typeof value === 'number') return writeNumber(value)
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
    if (value instanceof Date) return dateCell(value.getTime())
    return value instanceof Uint8Array ? textOf(value) : String(value)
  }
}

/** A decimal is an integer over 10^scale. A long one is stored as big-endian two's complement. */
function decimalWriter(scale: number): (value: unknown) => string {
  return (value) => {
    const whole = String(
      value instanceof Uint8Array
        ? BigInt.asIntN(8 * value.length, BigInt(`0x0${hexadecimal(value)}`))
        : value,
    )
    const zeros = Math.min(scale, /0*$/.exec(whole)![0].length)
    if (zeros < scale) return String(Number(`${whole}e-${scale}`))
    return whole.slice(0, whole.length - zeros) || '0'
  }
}
