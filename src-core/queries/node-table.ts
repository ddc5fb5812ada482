// The node table: which nodes it lists, in what order, and a page of their cells.
import { z } from 'zod'
import { communityLabel } from '../analysis/names'
import { LEFT_OUT_REASONS, type Run } from '../analysis/run'
import { findColumn } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import { degree } from '../graph/graph'
import { selectedNodes } from './selected'
import { selection } from './selection'

/** A column of the node table: one of the run's own, or one of the user's by name. */
export const tableColumn = z.union([
  z.enum(['id', 'community', 'confidence', 'before', 'degree']),
  z.strictObject({ name: z.string() }),
])
export type TableColumn = z.infer<typeof tableColumn>

export const tableQuery = z.strictObject({
  sort: z.strictObject({ column: tableColumn, descending: z.boolean() }).optional(),
  /** Text to find; in a column of numbers, a value or a bound such as “> 5”. Any text column by default. */
  filter: z.strictObject({ column: tableColumn.optional(), text: z.string() }).optional(),
  within: selection.optional(),
})
export type TableQuery = z.infer<typeof tableQuery>

export interface TablePage {
  /** How many nodes pass the filters. */
  total: number
  start: number
  rows: { node: number; community: number; selected: boolean; cells: string[] }[]
}

export interface Field {
  text(node: number): string
  /** What it sorts by; NaN when missing. */
  rank(node: number): number
  /** Whether the rank is the value itself. */
  numeric?: boolean
}

export function fieldOf(dataset: Dataset, run: Run, column: TableColumn): Field {
  const numbers = (rank: Field['rank'], format: (value: number) => string = String): Field => ({
    rank,
    numeric: true,
    text: (node) => (Number.isNaN(rank(node)) ? '' : format(rank(node))),
  })
  switch (column) {
    case 'id':
      return {
        text: (node) => dataset.ids.get(node),
        rank: (node) => Number(dataset.ids.get(node)),
      }
    case 'community':
      return {
        rank: (node) => run.community[node] || NaN,
        text: (node) =>
          run.community[node]
            ? communityLabel(run.names, run.community[node])
            : LEFT_OUT_REASONS[run.leftOut[node]],
      }
    case 'confidence':
      return numbers(
        (node) => run.confidence[node],
        (value) => value.toFixed(3),
      )
    case 'before':
      return numbers((node) => run.before[node] || NaN)
    case 'degree':
      return numbers((node) => degree(dataset.graph, node))
  }
  const own = findColumn(dataset, column.name)
  if (own.kind === 'numeric') return numbers((node) => own.values[node])
  // Levels are in natural order.
  return {
    text: (node) => own.levels[own.codes[node]] ?? '',
    rank: (node) => (own.codes[node] < 0 ? NaN : own.codes[node]),
  }
}

export function listNodes(
  dataset: Dataset,
  run: Run,
  { sort, filter, within }: TableQuery,
): Uint32Array {
  const selected = within && selectedNodes(dataset, run, within)
  const passes = filter?.text.trim() ? filterFor(dataset, run, filter) : null
  const all = new Uint32Array(dataset.graph.nodeCount)
  let count = 0
  for (let node = 0; node < all.length; node++) {
    if ((!selected || selected[node]) && (!passes || passes(node))) all[count++] = node
  }
  const nodes = all.subarray(0, count)
  return sort ? sorted(nodes, fieldOf(dataset, run, sort.column), sort, all.length) : nodes
}

function filterFor(dataset: Dataset, run: Run, { column, text }: Required<TableQuery>['filter']) {
  const wanted = text.trim().toLowerCase()
  const contains =
    ({ text }: Field) =>
    (node: number) =>
      text(node).toLowerCase().includes(wanted)
  if (!column) {
    const words = dataset.columns
      .filter(({ kind }) => kind === 'categorical')
      .map(({ name }) => ({ name }))
    const tests = (['id', 'community', ...words] as TableColumn[]).map((own) =>
      contains(fieldOf(dataset, run, own)),
    )
    return (node: number) => tests.some((test) => test(node))
  }
  const field = fieldOf(dataset, run, column)
  // “1” should find community 1, and not 10 to 19 as well.
  const comparable = field.numeric || column === 'community'
  const [, sign = '=', number] = /^(<=|>=|<|>|=)?\s*(.+)$/.exec(wanted.replace('−', '-'))!
  const bound = Number(number)
  if (!comparable || Number.isNaN(bound)) return contains(field)
  return (node: number) => {
    const value = field.rank(node)
    return (
      (sign.includes('<') && value < bound) ||
      (sign.includes('>') && value > bound) ||
      (sign.includes('=') && value === bound)
    )
  }
}

/** Missing values come last either way. Ids that are not numbers sort as text. */
function sorted(
  nodes: Uint32Array,
  field: Field,
  { column, descending }: Required<TableQuery>['sort'],
  nodeCount: number,
) {
  const sign = descending ? -1 : 1
  const ranks = new Float64Array(nodeCount)
  for (const node of nodes) ranks[node] = sign * field.rank(node)
  const ranked = nodes
    .filter((node) => !Number.isNaN(ranks[node]))
    .sort((a, b) => ranks[a] - ranks[b] || a - b)
  let rest = nodes.filter((node) => Number.isNaN(ranks[node]))
  if (column === 'id') {
    const texts = Array.from(rest, (node) => field.text(node).toLowerCase())
    const order = rest
      .map((_, i) => i)
      .sort((a, b) => sign * (texts[a] < texts[b] ? -1 : Number(texts[a] > texts[b])))
    rest = order.map((i) => rest[i])
  }
  nodes.set(ranked)
  nodes.set(rest, ranked.length)
  return nodes
}
