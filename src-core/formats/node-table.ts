import { inputError } from '../base/errors'
import { Job } from '../base/job'
import type { Column } from '../graph/dataset'
import type { FileSettings } from '../graph/file-settings'
import type { SkippedRows } from '../graph/import-report'
import { NodeIds } from '../graph/node-ids'
import { ColumnBuilder } from './column-builder'
import type { Doubt, Glimpse } from './glimpse'
import { findLookalikes } from './id-mismatch'
import { LIMITS } from './limits'
import { guessDecimal, isNoNumber, looksNumeric, type DecimalMark } from './numbers'
import { counted } from './quoting'
import { forEachRow, type Row } from './rows'
import { columnIndex, GLIMPSE_ROWS, sampleRows } from './sample'
import { Skipped } from './skipped'
import { guessTableLayout, isNoId, type TableLayout } from './table-layout'
import type { TextFile } from './text'

/** How many rows the preview judges the columns' types by. */
const TYPING_ROWS = 2000
const SUMMARY = /^((grand |sub)?totals?|sum|mean|average):?$/i

/** A table in its own order: entry r of each column belongs to id r. */
export interface NodeTable {
  file: string
  ids: NodeIds
  columns: Column[]
  warnings: string[]
  idColumn?: string
  skipped?: SkippedRows[]
}

export function glimpseTable(file: TextFile, settings: FileSettings, ids?: NodeIds): Glimpse {
  const reader = new TableReader(file, settings, ids)
  const { names, body, kept } = reader.layout
  reader.read(new Job(), TYPING_ROWS)
  const { columns, doubts } = reader.build(new Job())
  const { decimal } = reader
  const types = columns.map(({ name, kind }) => ({ column: name, type: kind }))
  const missingCodes = settings.missingCodes ?? []
  return {
    settings: { ...reader.layout.settings, decimal, types, missingCodes },
    columns: kept.map((cell) => names[cell]),
    rows: body.slice(0, GLIMPSE_ROWS).map(({ cells }) => kept.map((cell) => cells[cell] ?? '')),
    doubts,
  }
}

export function readNodeTable(
  file: TextFile,
  settings: FileSettings,
  network: NodeIds,
  job: Job,
): NodeTable {
  const reader = new TableReader(file, settings, network)
  reader.read(job.part(0, 0.8))
  const { columns, doubts } = reader.build(job.part(0.8, 1))
  const { layout, rowCount, shortRows } = reader
  const ids = layout.id < 0 ? numberRows(rowCount, network, file) : reader.ids
  const warnings = [...doubts.map(({ message }) => message), ...findLookalikes(reader.ids)]
  if (shortRows) warnings.push(`Filled out ${counted(shortRows, 'short row')} with missing values.`)
  const skipped = reader.skipped.list()
  return { file: file.source.name, ids, columns, warnings, idColumn: layout.settings.id, skipped }
}

class TableReader {
  readonly layout: TableLayout
  readonly decimal: DecimalMark
  readonly ids = new NodeIds()
  readonly skipped = new Skipped()
  rowCount = 0
  shortRows = 0
  /** For each column that is read, other than the ids. */
  private readonly builders: { cell: number; builder: ColumnBuilder }[]
  private readonly isNoId: (text: string) => boolean
  private readonly idHeadingIsNumber: boolean

  constructor(
    private readonly file: TextFile,
    settings: FileSettings,
    private readonly network?: NodeIds,
  ) {
    this.layout = guessTableLayout(sampleRows(file, settings), settings, network)
    const { names, header, id, kept, questionLines } = this.layout
    for (const line of questionLines) this.skipped.add('a further row of the header', line)
    this.idHeadingIsNumber = looksNumeric(header[id])
    // Settings may be meant for several tables, so a column that is not here is no fault.
    const nameOf = (column: string) => names[columnIndex(names, column)] ?? column
    this.decimal = settings.decimal ?? customaryDecimal(this.layout)
    const byName = {
      decimal: settings.decimal,
      types: settings.types?.map(({ column, type }) => ({ column: nameOf(column), type })),
      missingCodes: settings.missingCodes?.map(({ column, codes }) => ({
        column: column && nameOf(column),
        codes,
      })),
    }
    this.builders = kept
      .filter((cell) => cell !== id)
      .map((cell) => ({ cell, builder: new ColumnBuilder(names[cell], byName, this.decimal) }))
    const idCodes = (byName.missingCodes ?? [])
      .filter(({ column }) => !column || column === names[id])
      .flatMap(({ codes }) => codes)
    const isNumbered = !!network?.count && looksNumeric(network.get(0))
    this.isNoId = (text) =>
      idCodes.includes(text) || isNoId(text) || (isNumbered && isNoNumber(text))
  }

  read(job: Job, mostRows = Infinity): void {
    const visit = (row: Row) => {
      const reason = this.reasonToSkip(row)
      if (reason) this.skipped.add(reason, row.line)
      else this.add(row)
      return this.rowCount + this.skipped.total < mostRows
    }
    const onComment = (line: number) => this.skipped.add('a comment', line)
    forEachRow(this.file, this.layout.dialect, job, visit, onComment)
  }

  build(job: Job): { columns: Column[]; doubts: Doubt[] } {
    const { header, names } = this.layout
    const columns = this.builders.flatMap(({ builder, cell }) => {
      job.tick(cell / names.length)
      return builder.isEmpty && !header[cell] ? [] : [builder.build()]
    })
    const ofColumns = this.builders.flatMap(({ builder }) => builder.doubts)
    return { columns, doubts: [...this.file.doubts, ...this.layout.doubts, ...ofColumns] }
  }

  private reasonToSkip(row: Row): string | undefined {
    const { header, names, id } = this.layout
    const cell = Math.max(0, id)
    if (id >= 0 && this.network && !row.isEmpty(id)) {
      // Neither a total nor a note is a number, which spares most large tables a look-up a row.
      if (row.isWholeNumber(id) && !this.idHeadingIsNumber) return
      if (this.network.find(row.bytes, row.bounds[id], row.bounds[id + 1]) >= 0) return
    }
    const text = row.text(cell)
    const repeatsHeader =
      header.length > 0 && header.every((name, i) => row.text(i).trim() === name.trim())
    if (repeatsHeader) return 'a repeat of the header'
    if (SUMMARY.test(text)) return 'a total, not a node'
    if (id < 0) return
    if (text === '') return row.unterminated && row.count <= id ? undefined : 'no node id'
    if (this.isNoId(text)) return 'no node id'
    if (this.network && row.width === 1 && names.length > 1 && /\S \S+ \S/.test(text)) {
      return 'a note, not a node'
    }
  }

  private add(row: Row): void {
    const { names, id, dialect } = this.layout
    if (row.width > names.length) {
      throw row.error(
        `This row has ${counted(row.width, 'cell')} where the first has ${names.length}.`,
        'Put quotation marks around values that hold the separator.',
      )
    }
    if (row.count < names.length) {
      if (row.unterminated && this.shortRows === 0 && dialect.delimiter !== '\t') throw row.cutOff()
      this.shortRows++
    }
    if (this.rowCount === LIMITS.nodes) {
      const limit = counted(LIMITS.nodes, 'row')
      throw row.error(
        `The table has more than ${limit}, which is Netout’s limit.`,
        'Open a part of it.',
      )
    }
    const index = id < 0 ? this.rowCount : row.intern(id, this.ids)
    if (index < this.rowCount) return this.skipRepeat(row, index)
    for (const { builder, cell } of this.builders) builder.add(row, cell)
    this.rowCount++
  }

  private skipRepeat(row: Row, index: number): void {
    const { id } = this.layout
    if (!this.builders.every(({ builder, cell }) => builder.holds(index, row, cell))) {
      throw row.error(
        `The node “${row.text(id)}” already has a row, with other values.`,
        'Keep one row for each node, or choose another column of ids.',
      )
    }
    this.skipped.add('a repeat of an earlier row', row.line)
  }
}

/** Semicolons go with decimal commas, unless the first rows show otherwise. */
function customaryDecimal({ dialect, body }: TableLayout): DecimalMark {
  if (dialect.delimiter !== ';') return '.'
  return guessDecimal(
    body.flatMap(({ cells }) => cells),
    ',',
  ).decimal
}

/** Rows can stand for nodes only if these are numbered, from 0 or 1, up to the last row. */
function numberRows(rowCount: number, network: NodeIds, file: TextFile): NodeIds {
  const first = network.indexOf('0') >= 0 ? 0 : 1
  const ids = new NodeIds()
  let matched = 0
  for (let row = 0; row < rowCount; row++) {
    ids.add(String(first + row))
    if (network.indexOf(String(first + row)) >= 0) matched++
  }
  if (matched === network.count && network.indexOf(String(first + rowCount - 1)) >= 0) return ids
  throw inputError(
    `The table has no column of ids, and its ${counted(rowCount, 'row')} cannot be matched by number to the network’s ${counted(network.count, 'node')}.`,
    'Choose the column of ids, or add one headed “id”.',
    { file: file.source.name },
  )
}
