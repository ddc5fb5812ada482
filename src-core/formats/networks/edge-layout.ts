// Guesses which columns of a delimited file hold the two ends of an edge.
import { inputError } from '../../api/errors'
import type { Dialect } from '../rows'
import { headerCells, looksNumeric, plainName, type Sample, wordAboveNumbers } from '../sample'
import type { ReadOptions } from './format'
import { findWeightColumn, noSuchWeight } from './weights'

export interface EdgeLayout {
  dialect: Dialect
  /** The line of the first edge. */
  firstLine: number
  hasHeader: boolean
  /** Whether the header says which columns the ends are. */
  named: boolean
  width: number
  source: number
  target: number
  weight: { column: number; name: string } | null
  /** What the guess is unsure of. */
  doubts: string[]
}

const END_NAMES = [
  [/^(source|src)(node)?(id)?$/, /^(target|dst|dest|destination|tgt)(node)?(id)?$/],
  [/^from(node)?(id)?$/, /^to(node)?(id)?$/],
  [/^(node|id|vertex|user|gene|protein)(1|a)$/, /^(node|id|vertex|user|gene|protein)(2|b)$/],
  [/^pre(ptrootid|rootid|id)?$/, /^post(ptrootid|rootid|id)?$/],
  [/^(ego|sender)(id)?$/, /^(alter|receiver|recipient)(id)?$/],
]
const MOST_TITLE_ROWS = 5

function namedEnds(cells: string[]): number[] | undefined {
  return END_NAMES.map((pair) =>
    pair.map((name) => cells.findIndex((cell) => name.test(plainName(cell)))),
  ).find((ends) => !ends.includes(-1))
}

export function guessEdgeLayout(sample: Sample, options: ReadOptions = {}): EdgeLayout {
  const top = sample.rows.slice(0, MOST_TITLE_ROWS + 1)
  const namedAt = top.findIndex(({ cells }) => namedEnds(cells))
  const named = namedAt >= 0
  const rows = sample.rows.slice(Math.max(0, namedAt))
  const ends = rows[0].cells.slice(0, 2)
  const hasHeader = named || ends[0] === '' || (wordAboveNumbers(rows) && !ends.some(looksNumeric))
  const first = hasHeader ? headerCells(rows) : rows[0].cells
  const afterRowNames = Number(hasHeader && first[0] === '' && first.length > 2)
  const [source, target] = namedEnds(first) ?? [afterRowNames, afterRowNames + 1]
  const bareWeight = !hasHeader && first.length === 3 && looksNumeric(first[2])
  const names = hasHeader ? first : bareWeight ? ['', '', 'weight'] : []
  const others = names.map((name, column) => (column === source || column === target ? '' : name))
  const weight = findWeightColumn(others, options.weight)
  if (weight < 0 && options.weight !== undefined) {
    throw noSuchWeight(options.weight, others.filter(Boolean), sample.file.source.name)
  }

  const doubts: string[] = []
  if (namedAt > 0) doubts.push(`The text above the header on line ${rows[0].line} was skipped.`)
  const unexplainedColumns = first.length > target + 1 && weight !== target + 1
  if (!named && (unexplainedColumns || findWeightColumn([names[target] ?? '']) === 0)) {
    doubts.push(
      `Columns ${source + 1} and ${target + 1} were read as the ends of each edge. If they are not, head the right ones “source” and “target”.`,
    )
  }
  return {
    dialect: sample.dialect,
    firstLine: rows[0].line + Number(hasHeader),
    hasHeader,
    named,
    width: Math.max(first.length, rows[0].count),
    source,
    target,
    weight: weight < 0 ? null : { column: weight, name: names[weight] },
    doubts,
  }
}

export function refuseMatrix({ file, rows }: Sample): void {
  const [{ cells: top }, ...rest] = rows
  const labelled =
    top.length > 2 && rest.length > 1 && rest.every(({ cells }, i) => cells[0] === top[i + 1])
  const square = top.length > 2 && top.length >= rows.length
  const bare = square && rows.every(({ cells }, i) => Number(cells[i]) === 0)
  if (!labelled && !(bare && rows.length > 2)) return
  throw inputError(
    'This is an adjacency matrix, which Netout cannot read.',
    'Export it as an edge list, with a row for each edge.',
    { file: file.source.name },
  )
}
