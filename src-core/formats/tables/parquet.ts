// Apache Parquet, a row group at a time.
import { parquetMetadata, parquetSchema, type ColumnMetaData, type RowGroup } from 'hyparquet'
import { inputError } from '../../base/errors'
import { measured, type ByteSource } from '../source'
import { Fields } from './fields'
import { damagedTable, type Table, type TableColumn, type TableFormat } from './format'
import { cellReader, CODECS, isSimple, kindOf } from './parquet-column'
import { pandasNotes } from './parquet-pandas'

const MAGIC = 'PAR1'
/** The length of the metadata, and the magic again. */
const FOOTER_BYTES = 8

export const parquet: TableFormat = {
  // A page or the metadata comes next, and starts with a 32-bit field. PAR1 is also a gene.
  // eslint-disable-next-line no-control-regex
  start: /^PAR1[\0-\x08\x15\x26][^]{0,60}?[\0-\x08\x15]/,
  fileName: /\.(parquet|parq|pq)$/i,
  read,
}

function read(source: ByteSource): Table {
  const file = source.name
  const { metadata, root } = readMetadata(source)
  const { index, counter, categorical } = pandasNotes(metadata)
  const simple = root.children.filter(isSimple)
  // The index comes first, as in pandas' own CSV.
  const stored = [
    ...index.flatMap((name) => simple.filter(({ element }) => element.name === name)),
    ...simple.filter(({ element }) => !index.includes(element.name)),
  ]
  const columns = stored.map(({ element }): TableColumn => ({
    name: element.name.replace(/^__(index_level_\d+|null_dask_index)__$/, ''),
    kind: categorical.includes(element.name) ? 'text' : kindOf(element),
  }))
  if (counter) columns.unshift({ name: counter.name ?? '', kind: 'number' })
  const groups = metadata.row_groups.filter(({ num_rows }) => num_rows > 0)
  const rowCount = groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0)
  if (rowCount !== Number(metadata.num_rows)) throw damagedTable('Parquet', file)

  function* rows() {
    let fields = new Fields(source)
    let done = 0
    /** Going only forwards spares a packed file from being unpacked again for each chunk. */
    function fetch(chunk: ColumnMetaData): Uint8Array {
      const start = startOf(chunk)
      if (start < fields.position) fields = fields.use(() => new Fields(source, start))
      fields.skip(start - fields.position)
      return fields.take(Number(chunk.total_compressed_size))
    }
    try {
      for (const group of groups) {
        const chunks = chunksOf(
          group,
          simple.map(({ element }) => element.name),
          file,
        )
        const inFileOrder = chunks.map((chunk, i) =>
          cellReader(fetch(chunk), chunk, [root, simple[i]], file),
        )
        const readers = stored.map((column) => inFileOrder[simple.indexOf(column)])
        if (counter) readers.unshift(() => String(counter.start + counter.step * done))
        for (const end = done + Number(group.num_rows); done < end; done++) {
          yield readers.map((next) => next())
        }
      }
    } finally {
      fields.close()
    }
  }

  const nested = root.children.filter((column) => !isSimple(column))
  const names = nested.map(({ element }) => `“${element.name}”`).join(', ')
  if (simple.length === 0) {
    const remedy = 'Save it with one number or text in each cell.'
    throw inputError('The Parquet file has no column of single values.', remedy, { file })
  }
  const warnings = names ? [`Columns of lists, records or shapes were left out: ${names}.`] : []
  return { columns, rows, rowCount, warnings }
}

function readMetadata(source: ByteSource) {
  const damaged = () => damagedTable('Parquet', source.name)
  const { size } = measured(source)
  const [length, magic] = new Fields(source, size - FOOTER_BYTES).use(
    (footer) => [footer.unsigned(4) + FOOTER_BYTES, footer.ascii(4)] as const,
  )
  if (magic !== MAGIC || length > size) throw damaged()
  const bytes = new Fields(source, size - length).use((fields) => fields.take(length))
  try {
    const metadata = parquetMetadata(bytes.buffer as ArrayBuffer)
    if (metadata.schema.some(({ name }) => name === undefined)) throw damaged()
    return { metadata, root: parquetSchema(metadata) }
  } catch {
    throw damaged()
  }
}

const startOf = (chunk: ColumnMetaData) =>
  Number(chunk.dictionary_page_offset || chunk.data_page_offset)

function chunksOf(group: RowGroup, names: string[], file: string): ColumnMetaData[] {
  const chunks = group.columns
    .flatMap(({ meta_data }) => meta_data ?? [])
    .filter(({ path_in_schema: path }) => path.length === 1 && names.includes(path[0]))
  const isSound = (chunk: ColumnMetaData, i: number) =>
    chunk.path_in_schema[0] === names[i] &&
    chunk.num_values === group.num_rows &&
    chunk.total_compressed_size > 0 &&
    startOf(chunk) > 0 &&
    chunk.codec !== undefined
  if (chunks.length !== names.length || !chunks.every(isSound)) throw damagedTable('Parquet', file)
  const unread = chunks.find(({ codec }) => !CODECS.includes(codec))
  if (!unread) return chunks
  throw inputError(
    `This Parquet file is compressed with ${unread.codec}, which Netout cannot read.`,
    'Save it again with snappy, gzip or zstd compression.',
    { file },
  )
}
