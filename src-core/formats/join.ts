import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import type { Column, Dataset } from '../graph/dataset'
import type { TableReport } from '../graph/import-report'
import { withIsolatedNodes } from '../graph/subgraph'
import { explainMismatch, explainShift, explainSpelling } from './id-mismatch'
import type { NodeTable } from './node-table'
import { counted } from './quoting'
import { describeSkipped } from './skipped'

const EXAMPLES = 5

/** Ids that only the table has become isolated nodes; nodes it lacks get missing values. */
export function joinTable(dataset: Dataset, table: NodeTable, job: Job): Dataset {
  if (table.ids.count === 0) {
    const reason = 'The table has no row with a node id.'
    throw inputError(reason, 'Add a row for each node, or choose another column of ids.', {
      file: table.file,
    })
  }
  const known = dataset.ids.count
  const ids = dataset.ids.clone()
  const nodeOfRow = new Uint32Array(table.ids.count).map((_, row) => {
    if (row % 16384 === 0) job.tick(row / table.ids.count)
    return ids.addFrom(table.ids, row)
  })
  const added = ids.count - known
  const matched = table.ids.count - added
  if (matched === 0 || 2 * matched < Math.min(known, table.ids.count)) {
    throw inputError(
      matched === 0
        ? 'None of the table’s ids is in the network.'
        : `Only ${matched.toLocaleString('en')} of the table’s ${counted(table.ids.count, 'id')} are in the network.`,
      explainMismatch(dataset.ids, table.ids),
      { file: table.file },
    )
  }

  const report = reportOn(dataset, table, nodeOfRow, matched)
  const warnings = [...table.warnings, ...report.skipped.map(describeSkipped)]
  if (added) warnings.push(`Added ${counted(added, 'node')} with no edges in the network.`)
  if (matched < known) {
    warnings.push(
      `There is no row for ${counted(known - matched, 'node')}; the values are missing.`,
    )
  }
  if (added) {
    const misspelt = matched < known && explainSpelling(dataset.ids, table.ids)
    const cause = misspelt || explainShift(dataset.ids, table.ids)
    if (cause) warnings.push(cause)
  }

  const sameNodes = added === 0
  const columns = dataset.columns.map((column) =>
    sameNodes ? column : spread(column, ids.count, (row) => row),
  )
  for (const column of table.columns) {
    const name = freeName(column.name, columns)
    if (name !== column.name) warnings.push(`A second “${column.name}” was named “${name}”.`)
    columns.push({ ...spread(column, ids.count, (row) => nodeOfRow[row]), name })
    job.tick()
  }
  return {
    ...dataset,
    ids: sameNodes ? dataset.ids : ids,
    graph: sameNodes ? dataset.graph : withIsolatedNodes(dataset.graph, ids.count),
    ...(dataset.otherNetworks && {
      otherNetworks: dataset.otherNetworks.map(({ name, graph }) => ({
        name,
        graph: withIsolatedNodes(graph, ids.count),
      })),
    }),
    columns,
    report: { ...dataset.report, tables: [...dataset.report.tables, report] },
    warnings: [...dataset.warnings, ...warnings.map((warning) => `${table.file}: ${warning}`)],
  }
}

function reportOn(
  { ids }: Dataset,
  table: NodeTable,
  nodeOfRow: Uint32Array,
  matched: number,
): TableReport {
  const hasRow = new Uint8Array(ids.count)
  const strays: string[] = []
  nodeOfRow.forEach((node, row) => {
    if (node < ids.count) hasRow[node] = 1
    else if (strays.length < EXAMPLES) strays.push(table.ids.get(row))
  })
  const absent: string[] = []
  for (let node = 0; node < ids.count && absent.length < EXAMPLES; node++) {
    if (!hasRow[node]) absent.push(ids.get(node))
  }
  const { file, idColumn = 'id', skipped = [] } = table
  return {
    file,
    idColumn,
    rows: skipped.reduce((sum, { count }) => sum + count, table.ids.count),
    matched,
    notInNetwork: { count: table.ids.count - matched, examples: strays },
    notInTable: { count: ids.count - matched, examples: absent },
    skipped,
  }
}

function spread(column: Column, nodeCount: number, nodeOf: (row: number) => number): Column {
  if (column.kind === 'numeric') {
    const values = new Float64Array(nodeCount).fill(NaN)
    column.values.forEach((value, row) => (values[nodeOf(row)] = value))
    return { ...column, values }
  }
  const codes = new Int32Array(nodeCount).fill(-1)
  column.codes.forEach((code, row) => (codes[nodeOf(row)] = code))
  return { ...column, codes }
}

function freeName(wanted: string, columns: Column[]): string {
  const taken = new Set(columns.map(({ name }) => name))
  let name = wanted
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`
  return name
}
