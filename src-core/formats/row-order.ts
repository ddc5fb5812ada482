// A bare matrix numbers its nodes, and their names come in a table in the same order, as scanpy's do.
import type { Dataset } from '../graph/dataset'
import { NodeIds } from '../graph/node-ids'
import { explainSpelling } from './id-mismatch'
import type { NodeTable } from './node-table'
import { looksNumeric } from './numbers'

const MATRIX_FORMAT = /matrix|MATLAB|NumPy/i

/** Whether the ids are only places in a matrix. Those of an edge list may mean anything. */
export function isNumberedByPlace({ ids, report }: Dataset): boolean {
  if (!MATRIX_FORMAT.test(report.network?.format ?? '')) return false
  const first = ids.get(0) === '0' ? 0 : 1
  for (let node = 0; node < ids.count; node++) {
    if (ids.get(node) !== String(first + node)) return false
  }
  return true
}

/** Whether each row starts with a name of its own, and nothing suggests another order for them. */
export function namesNodesInOrder({ columns: [names] }: NodeTable, dataset: Dataset): boolean {
  if (names?.kind !== 'categorical' || names.levels.length !== dataset.ids.count) return false
  if (names.levels.some((name) => looksNumeric(name))) return false
  const ids = new NodeIds()
  for (const name of names.levels) ids.add(name)
  const contradicts = dataset.columns.some(
    (column) =>
      column.kind === 'categorical' &&
      column.codes.some((code, node) => {
        const level = code < 0 ? -1 : ids.indexOf(column.levels[code])
        return level >= 0 && level !== names.codes[node]
      }),
  )
  // V3, V1, V2 are the nodes' numbers with a prefix, and out of order.
  const isShuffled =
    explainSpelling(dataset.ids, ids) !== undefined && names.codes.some((code, row) => code !== row)
  return !contradicts && !isShuffled
}
