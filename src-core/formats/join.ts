import { inputError } from '../api/errors'
import type { Job } from '../api/job'
import type { Column, Dataset } from '../graph/dataset'
import type { NodeIds } from '../graph/node-ids'
import { withIsolatedNodes } from '../graph/subgraph'
import type { NodeTable } from './node-table'
import { counted } from './wording'

const IDS_COMPARED = 100_000

/** Ways in which two files come to write one id differently, each with a way to undo it. */
const MISMATCHES: [cause: string, normalise: (id: string) => string][] = [
  ['padding', (id) => id.trim()],
  ['letter case', (id) => id.toLowerCase()],
  ['how numbers are written', (id) => (Number.isNaN(Number(id)) ? id : String(Number(id)))],
]

/** Ids that only the table has become isolated nodes; nodes it lacks get missing values. */
export function joinTable(dataset: Dataset, table: NodeTable, job: Job): Dataset {
  const known = dataset.ids.count
  const ids = dataset.ids.clone()
  const nodeOfRow = new Uint32Array(table.ids.count).map((_, row) => {
    if (row % 16384 === 0) job.tick(row / table.ids.count)
    return ids.add(table.ids.get(row))
  })
  const added = ids.count - known
  const matched = table.ids.count - added
  if (matched === 0 || 2 * matched < Math.min(known, table.ids.count)) {
    throw inputError(
      `Only ${matched.toLocaleString('en')} of the table’s ${counted(table.ids.count, 'id')} are in the network.`,
      explainMismatch(dataset.ids, table.ids),
      { file: table.file },
    )
  }

  const warnings = [...table.warnings]
  if (added) warnings.push(`Added ${counted(added, 'node')} with no edges in the network.`)
  if (matched < known) {
    warnings.push(
      `There is no row for ${counted(known - matched, 'node')}; the values are missing.`,
    )
  }
  if (added && matched < known && isShiftedByOne(dataset.ids, table.ids)) {
    warnings.push('One file seems to number its nodes from 0 and the other from 1. Check the ids.')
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
    columns,
    warnings: [...dataset.warnings, ...warnings.map((warning) => `${table.file}: ${warning}`)],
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

function isShiftedByOne(network: NodeIds, table: NodeIds): boolean {
  const has = (ids: NodeIds, id: number) => ids.indexOf(String(id)) >= 0
  const shifted = (low: NodeIds, high: NodeIds) =>
    has(low, 0) && !has(high, 0) && has(high, table.count) && !has(low, table.count)
  return shifted(network, table) || shifted(table, network)
}

function explainMismatch(network: NodeIds, table: NodeIds): string {
  if (table.count === 0) return 'Add a row for each node.'
  const first = (ids: NodeIds) =>
    Array.from({ length: Math.min(ids.count, IDS_COMPARED) }, (_, index) => ids.get(index))
  const nodes = first(network)
  const strays = first(table).filter((id) => network.indexOf(id) < 0)
  for (const [cause, normalise] of MISMATCHES) {
    const byNormal = new Map(nodes.map((id) => [normalise(id), id]))
    const stray = strays.find((id) => byNormal.has(normalise(id)))
    if (stray === undefined) continue
    return `The ids differ in ${cause}: “${stray}” in the table, “${byNormal.get(normalise(stray))}” in the network. Write them the same way in both.`
  }
  return `The table has ids like “${strays[0] ?? table.get(0)}” and the network like “${nodes[0]}”. Check that the files belong together, and head the column of ids “id”.`
}
