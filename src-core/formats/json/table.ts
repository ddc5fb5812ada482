// A JSON table is rewritten as CSV on the fly, so that its columns are typed as any table's are.
import { inputError, NetoutError } from '../../base/errors'
import { Job } from '../../base/job'
import type { FileSettings } from '../../graph/file-settings'
import type { NodeIds } from '../../graph/node-ids'
import type { Glimpse } from '../glimpse'
import { LIMITS } from '../limits'
import { glimpseTable, readNodeTable, type NodeTable } from '../node-table'
import { sniffText, type TextFile } from '../text'
import { isColumn, readRecords, transpose, type JsonRecord } from './records'

const GLIMPSED_RECORDS = 2000
const CHUNK_LENGTH = 1 << 16

export function glimpseJsonTable(file: TextFile, settings: FileSettings): Glimpse {
  const csv = new JsonAsCsv(file, new Job(), GLIMPSED_RECORDS)
  const glimpse = csv.read(settings, glimpseTable)
  const { id, types, missingCodes } = glimpse.settings
  return { ...glimpse, settings: { id, types, missingCodes } }
}

export function readJsonTable(
  file: TextFile,
  settings: FileSettings,
  ids: NodeIds,
  job: Job,
): NodeTable {
  const csv = new JsonAsCsv(file, job.part(0, 0.4), Infinity)
  const table = csv.read(settings, (text, all) => readNodeTable(text, all, ids, job.part(0.4, 1)))
  for (const rows of table.skipped ?? []) rows.lines = rows.lines.map((line) => csv.lineOf(line))
  table.warnings.push(...file.doubts.map(({ message }) => message))
  return table
}

const csvRow = (cells: string[]) =>
  cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',') + '\n'

class JsonAsCsv {
  private readonly names: string[]
  private readonly keyName?: string
  private readonly transposed?: JsonRecord[]
  /** In characters: near enough to the bytes to show progress by. */
  private size = 0

  constructor(
    private readonly file: TextFile,
    job: Job,
    private readonly most: number,
  ) {
    const place = { file: file.source.name }
    const [first] = readRecords(file, new Job())
    if (!first) {
      throw inputError('The table has no rows.', 'Check that it was saved in full.', place)
    }
    if (isColumn(first)) this.transposed = transpose(readRecords(file, job))
    const names = new Set<string>()
    let keyed = false
    for (const { key, cells, line } of this.records(job)) {
      keyed ||= key !== undefined
      for (const name of cells.keys()) names.add(name)
      if (names.size > LIMITS.columns) {
        const reason = `The records have more than ${LIMITS.columns} different fields.`
        throw inputError(reason, 'Keep only the attributes you need.', { ...place, line })
      }
      this.size += csvRow([key ?? '', ...cells.values()]).length
    }
    this.names = [...names]
    if (!keyed) return
    this.keyName = 'id'
    while (names.has(this.keyName)) this.keyName += '_key'
  }

  read<T>(settings: FileSettings, reader: (file: TextFile, settings: FileSettings) => T): T {
    const source = { name: this.file.source.name, size: this.size, chunks: () => this.chunks() }
    const fixed = {
      encoding: 'utf-8',
      separator: ',',
      decimal: '.',
      skip: 0,
      header: true,
    } as const
    const all = { ...settings, ...fixed, id: settings.id ?? this.keyName }
    try {
      return reader(sniffText(source, fixed), all)
    } catch (error) {
      if (!(error instanceof NetoutError) || !error.problem.line) throw error
      throw new NetoutError({ ...error.problem, line: this.lineOf(error.problem.line) })
    }
  }

  /** The line of the JSON behind a line of the CSV. */
  lineOf(csvLine: number): number {
    let written = 1
    for (const record of this.records(new Job())) {
      written += this.row(record).split('\n').length - 1
      if (written >= csvLine) return record.line
    }
    return 1
  }

  private *records(job: Job): Iterable<JsonRecord> {
    let count = 0
    for (const record of this.transposed ?? readRecords(this.file, job)) {
      yield record
      if (++count === this.most) return
    }
  }

  private row({ key, cells }: JsonRecord): string {
    const values = this.names.map((name) => cells.get(name) ?? '')
    return csvRow(key === undefined ? values : [key, ...values])
  }

  private *chunks(): Iterable<Uint8Array> {
    const encoder = new TextEncoder()
    let text = csvRow(this.keyName ? [this.keyName, ...this.names] : this.names)
    for (const record of this.records(new Job())) {
      text += this.row(record)
      if (text.length < CHUNK_LENGTH) continue
      yield encoder.encode(text)
      text = ''
    }
    yield encoder.encode(text)
  }
}
