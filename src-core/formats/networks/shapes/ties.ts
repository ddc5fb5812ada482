// Surveys list every pair, with a column that says which are linked.
import { usageError } from '../../../base/errors'
import { Job } from '../../../base/job'
import type { FileSettings } from '../../../graph/file-settings'
import type { Doubt } from '../../glimpse'
import { forEachRow, type Row } from '../../rows'
import { requireColumn, valuesOf } from '../../sample'
import type { TextFile } from '../../text'
import type { EdgeLayout } from '../edge-layout'
import { anyEntry } from './entries'
import { isRelation } from './named-lists'
import { listed } from './shape'

/** The sample may hold only one respondent's answers, so more is read. */
const CELLS_WEIGHED = 100_000
const [MOST, NEARLY_ALL] = [0.5, 0.8]
const TIE_NAME = /(^|[^a-z])(has|is)?(tied?|link(ed)?|edge|connected|adjacent|nominated)$/i

interface TieChoice {
  /** −1 for none. */
  column: number
  doubt?: Doubt
}

export function chooseTie(
  file: TextFile,
  layout: EdgeLayout,
  wanted: FileSettings['tie'],
): TieChoice {
  const { names, source, target, weight, body } = layout
  if (wanted === null) return { column: -1 }
  if (wanted !== undefined) {
    const column = requireColumn(names, wanted, file)
    if (column !== source && column !== target) {
      return { column, doubt: doubtCoding(layout, [column]) }
    }
    throw usageError(`“${names[column]}” is an end of the edges.`, 'Choose another tie column.')
  }
  const others = [...names.keys()].filter((column) => ![source, target, weight].includes(column))
  const maybe = others.filter((column) => body.every(({ cells }) => isAnswer(cells[column])))
  const namedAsTies = [...others, weight].filter((column) => TIE_NAME.test(names[column] ?? ''))
  const none = { column: -1, doubt: doubtCoding(layout, namedAsTies) }
  if (maybe.length === 0) return none

  const rows = firstRows(file, layout, maybe)
  const found = maybe.filter((_, k) => tellsPairsApart(rows, k + 2))
  const named = found.filter((column) => TIE_NAME.test(names[column]))
  // Beside a weight, a flag describes the links rather than making them.
  const listedShare = found.length > 0 && weight < 0 ? shareOfPairs(rows) : 0
  const column = named[0] ?? (listedShare >= MOST ? found[0] : -1)
  const isSure =
    listedShare >= NEARLY_ALL &&
    found.length === 1 &&
    (others.length === 1 || named.length === 1 || isRelation(names[column].toLowerCase()))
  if (column < 0) return none
  if (isSure) return { column }
  const rivals = found.filter((other) => other !== column).map((other) => names[other])
  const choice =
    rivals.length > 0
      ? `${listed(rivals)} could be meant instead`
      : 'If every row is a link, choose no tie column'
  const message = `Only the pairs that “${names[column]}” marks were linked. ${choice}.`
  return { column, doubt: { setting: 'tie', message, flag: '--tie COLUMN or --tie none' } }
}

function doubtCoding({ names, body }: EdgeLayout, columns: number[]): Doubt | undefined {
  const [message] = columns.flatMap((column) =>
    questionCoding(names[column], valuesOf(body, column)),
  )
  return message ? { setting: 'tie', message } : undefined
}

/** Surveys code yes and no as 1 and 2 in either order, so only the user can say which is the tie. */
export function questionCoding(name: string, texts: string[]): string[] {
  const answers = texts.map(Number).filter((value) => value >= 0)
  return answers.includes(2) && answers.every((value) => value === 1 || value === 2)
    ? [
        `“${name}” holds 1 and 2, and both were read as links. If one of them means no, recode it as 0.`,
      ]
    : []
}

/** Gives a function that says why a pair is not linked. */
export function tieScreen(column: number, name: string): (row: Row) => string | undefined {
  const [absent, missing] = [`“${name}” gives no tie`, `“${name}” is missing`]
  return (row) => {
    const text = row.text(column)
    const value = anyEntry(text)
    if (value === undefined) {
      throw row.error(
        `“${text}” does not say whether there is a tie.`,
        `Write 1 or 0, or yes or no, in “${name}”, or choose another tie column.`,
      )
    }
    // Surveys code a refusal as a negative number.
    return value > 0 ? undefined : value === 0 ? absent : missing
  }
}

function isAnswer(text?: string): boolean {
  const value = anyEntry(text)
  return value !== undefined && (!value || value === 1 || /^-9+$/.test(text!))
}

/** Each is the source, the target and these columns. */
function firstRows(file: TextFile, layout: EdgeLayout, columns: number[]): string[][] {
  const { dialect, source, target, header } = layout
  const wanted = [source, target, ...columns]
  const rows: string[][] = []
  forEachRow(file, dialect, new Job(), (row) => {
    const cells = wanted.map((column) => row.text(column))
    if (cells[0] && cells[1] && cells[0] !== cells[1] && cells[0] !== header[source]) {
      rows.push(cells)
    }
    return rows.length * wanted.length < CELLS_WEIGHED
  })
  return rows
}

/** Whether it says yes and no, and not by who is at one end, as a column for their sex would. */
function tellsPairsApart(rows: string[][], column: number): boolean {
  const values = rows.map((cells) => anyEntry(cells[column]))
  const variesWithin = (end: number) => {
    const first = new Map(rows.map((cells, i) => [cells[end], values[i]]))
    return (
      first.size === rows.length || rows.some((cells, i) => first.get(cells[end]) !== values[i])
    )
  }
  return values.includes(0) && values.includes(1) && variesWithin(0) && variesWithin(1)
}

/**
 * The share of all pairs that the rows list. Within each connected group, such as a class,
 * S sources and T targets of which B are both make S·T − B(B + 1)/2 pairs. Stars and lone pairs
 * have them all, so a list with hardly a cycle counts for nothing.
 */
function shareOfPairs(rows: string[][]): number {
  const parents = new Map<string, string>()
  const rootOf = (id: string) => {
    let root = id
    while (parents.has(root)) root = parents.get(root)!
    if (root !== id) parents.set(id, root)
    return root
  }
  for (const [u, v] of rows) if (rootOf(u) !== rootOf(v)) parents.set(rootOf(v), rootOf(u))
  const [sources, targets] = [0, 1].map((end) => new Set(rows.map((cells) => cells[end])))
  const nodes = new Set([...sources, ...targets])
  const groups = new Map<string, number[]>()
  for (const id of nodes) {
    const [s, t, b] = groups.get(rootOf(id)) ?? [0, 0, 0]
    const [isSource, isTarget] = [Number(sources.has(id)), Number(targets.has(id))]
    groups.set(rootOf(id), [s + isSource, t + isTarget, b + isSource * isTarget])
  }
  const possible = [...groups.values()].reduce(
    (sum, [s, t, b]) => sum + s * t - (b * (b + 1)) / 2,
    0,
  )
  const pairs = new Set(rows.map(([u, v]) => (u < v ? `${u}\n${v}` : `${v}\n${u}`))).size
  return pairs > nodes.size ? pairs / possible : 0
}
