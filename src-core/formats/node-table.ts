import type { Job } from '../api/job'
import type { Column } from '../graph/dataset'
import { NodeIds } from '../graph/node-ids'
import { ColumnBuilder } from './column-builder'
import { forEachRow } from './rows'
import { looksNumeric } from './sample'
import type { TableLayout } from './table-layout'
import type { TextFile } from './text'
import { counted } from './wording'

/** A table in its own order: entry r of each column belongs to id r. */
export interface NodeTable {
  file: string
  ids: NodeIds
  columns: Column[]
  warnings: string[]
}

export function readNodeTable(file: TextFile, layout: TableLayout, job: Job): NodeTable {
  const { names, id, dialect } = layout
  const ids = new NodeIds()
  const builders = names.map((name) => new ColumnBuilder(name, dialect.delimiter === ';'))
  let shortRows = 0
  forEachRow(file, dialect, job.part(0, 0.8), (row) => {
    if (row.line < layout.firstLine) return
    if (row.width > names.length) {
      throw row.error(
        `This row has ${counted(row.width, 'cell')} where the first has ${names.length}.`,
        'Put quotation marks around values that hold the separator.',
      )
    }
    if (row.isEmpty(id))
      throw row.error('This row has no node id.', 'Fill it in or remove the row.')
    const known = ids.count
    if (row.intern(id, ids) < known) {
      throw row.error(
        `The node “${row.text(id)}” already has a row.`,
        'A node table needs one row for each node, with the ids in a column headed “id”.',
      )
    }
    if (row.count < names.length) shortRows++
    for (let cell = 0; cell < names.length; cell++) if (cell !== id) builders[cell].add(row, cell)
  })

  const columns = builders.flatMap((builder, cell) => {
    job.tick(0.8 + (0.2 * cell) / builders.length)
    const isPadding = builder.isEmpty && names[cell] === `column_${cell + 1}`
    return cell === id || isPadding ? [] : [builder.build()]
  })
  const warnings = [...layout.doubts, ...columns.flatMap(strayTextWarning)]
  if (shortRows) warnings.push(`Filled out ${counted(shortRows, 'short row')} with missing values.`)
  const withNa = columns.filter((c) => c.kind === 'categorical' && c.levels.includes('NA'))
  if (withNa.length > 0) {
    const listed = withNa.map(({ name }) => name).join(', ')
    warnings.push(`“NA” was read as a level in: ${listed}. Empty those cells if it means missing.`)
  }
  return { file: file.source.name, ids, columns, warnings }
}

/** Names the value that keeps a column of mostly numbers from being numeric. */
function strayTextWarning(column: Column): string[] {
  if (column.kind === 'numeric') return []
  const words = column.levels.filter((level) => !looksNumeric(level))
  if (words.length === 0 || 2 * words.length >= column.levels.length) return []
  return [`“${column.name}” was read as text because “${words[0]}” is not a number.`]
}
