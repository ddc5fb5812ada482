// Guesses the header of a delimited node table, and which column holds the ids.
import type { FileSettings } from '../graph/file-settings'
import type { NodeIds } from '../graph/node-ids'
import type { Doubt } from './glimpse'
import { isDash, isNoNumber, looksNumeric } from './numbers'
import { questionRows } from './question-rows'
import type { Dialect } from './rows'
import {
  belowTitle,
  columnIndex,
  columnNames,
  commentedHeader,
  countsUp,
  headerCells,
  plainName,
  requireColumn,
  usual,
  valuesOf,
  wordAboveNumbers,
  type Sample,
  type SampleRow,
} from './sample'
import { columnsThatMatter, describeKept } from './wide-table'

/** As the `id` setting: the table has no ids, and its rows are in the order of the nodes' numbers. */
export const ROW_NUMBER = 'row number'
/** A column of this many different nodes is no coincidence. */
const TELLING_ROWS = 20

export interface TableLayout {
  dialect: Dialect
  /** Empty if there is none. */
  header: string[]
  /** The first rows of nodes. */
  body: SampleRow[]
  names: string[]
  /** The columns to read: all, unless the table is very wide. */
  kept: number[]
  /** The lines under the header that continue it. */
  questionLines: number[]
  /** −1 for `ROW_NUMBER`. */
  id: number
  /** As given or guessed. */
  settings: FileSettings
  doubts: Doubt[]
}

export const isIdName = (cell: string) => /^(id|(node|vertex)(id|name)?)$/.test(plainName(cell))
export const mayBeIdName = (cell = '') => /(id|name|label|key|index)$/.test(plainName(cell))
const isRowNames = (cell = '') => /^(|x|x1|unnamed0|index|rownames?|1)$/.test(plainName(cell))

/** `\N`, `-` and the like. NA may be Namibia and Nan a person. */
export const isNoId = (text: string) =>
  isDash(text) || /^(NULL|NaN)$/.test(text) || (isNoNumber(text) && !/^[a-z]+$/i.test(text))

export function guessTableLayout(
  sample: Sample,
  given: FileSettings,
  network?: NodeIds,
): TableLayout {
  const isNode = (text = '') => network !== undefined && network.indexOf(text) >= 0
  const questions = given.header === false ? [] : questionRows(sample.rows)
  const all = sample.rows.filter((row) => !questions.includes(row))
  const mayHaveTitle = given.skip === undefined && !isNode(all[0].cells[0])
  const rows = mayHaveTitle ? belowTitle(all, (cells) => cells.some(isIdName)) : all
  const hasHeader = given.header ?? (questions.length > 0 || startsWithHeader(rows, isNode))
  const commented = given.header ? undefined : commentedHeader(sample, rows[0])
  const inComment = commented?.some(mayBeIdName) && !rows[0].cells.some(isIdName)
  const header = inComment ? (commented ?? []) : hasHeader ? headerCells(rows) : []
  const body = rows.slice(Number(hasHeader && !inComment))
  const width = Math.max(
    header.length,
    rows[0].count,
    header.length ? 0 : (usual(body.map(({ count }) => count)) ?? 0),
  )
  const names = columnNames(header, width)

  const doubts: Doubt[] = []
  if (rows[0] !== sample.rows[0] && !header.some(isIdName)) {
    doubts.push({ setting: 'skip', message: `The text above line ${rows[0].line} was skipped.` })
  }
  if (header.length === 0 && given.header === undefined) {
    const message = 'No header was found, so the columns are named by their position.'
    doubts.push({ setting: 'header', message })
  }
  let id = -1
  if (given.id === undefined) {
    const guess = guessId(header, names, body, network && isNode)
    if (guess.doubt) doubts.push({ setting: 'id', message: guess.doubt })
    id = guess.column
  } else if (given.id !== ROW_NUMBER || names.includes(ROW_NUMBER)) {
    id = requireColumn(names, given.id, sample.file)
  }

  const typed = (given.types ?? []).map(({ column }) => columnIndex(names, column))
  const kept = columnsThatMatter(names, body, [id < 0 ? 0 : id, ...typed])
  if (kept.length < width) doubts.push({ setting: 'types', message: describeKept(names, kept) })

  const { delimiter } = sample.dialect
  const settings = {
    encoding: sample.file.encoding,
    separator: delimiter,
    skip: rows[0].line - 1,
    header: body.length < rows.length,
    id: names[id] ?? ROW_NUMBER,
  }
  const dialect = { ...sample.dialect, skip: (body[0]?.line ?? Infinity) - 1 }
  const questionLines = questions.map(({ line }) => line)
  return { dialect, header, body, names, kept, questionLines, id, settings, doubts }
}

function startsWithHeader(rows: SampleRow[], isNode: (text: string) => boolean): boolean {
  const [{ cells }, ...rest] = rows
  if (cells.some(isIdName) || wordAboveNumbers(rows)) return true
  // pandas heads unnamed columns 0, 1, 2…
  if (cells[0] === '' && countsUp(cells.slice(1))) return true
  const first = cells.find(Boolean) ?? ''
  if (isNode(first) || looksNumeric(first)) return false
  const others = rest.filter((row) => row.cells.join() !== cells.join())
  const recurs = (cell: string, column: number) => valuesOf(others, column).includes(cell)
  if (cells.length === 1) return !rest.some((row) => row.cells.join() === cells[0])
  return !cells.some(recurs)
}

const areMeasurements = (values: string[]) =>
  values.every((text) => looksNumeric(text)) &&
  values.some((text) => /^-?\d*[.,]\d*[1-9]\d*(e-\d+)?$/i.test(text))

/** Without the network, only names and repeats are there to go by. */
function guessId(
  header: string[],
  names: string[],
  body: SampleRow[],
  isNode?: (text: string) => boolean,
): { column: number; doubt?: string } {
  const rows = [...new Map(body.map((row) => [row.cells.join('\n'), row])).values()]
  const first = names.findIndex((_, column) => valuesOf(rows, column).length > 0)
  const columns = names.map((name, column) => {
    const values = valuesOf(rows, column).filter((text) => !isNoId(text))
    const distinct = [...new Set(values)]
    const numbersRows = header.length > 0 && isRowNames(header[column]) && countsUp(values)
    const rank = isIdName(name)
      ? 4
      : numbersRows
        ? 0.5
        : column === first
          ? 3
          : mayBeIdName(name)
            ? 2
            : 1
    const unique = distinct.length >= 0.9 * values.length && distinct.length > body.length / 2
    const nodes = isNode ? distinct.filter(isNode) : distinct
    const matches = nodes.length
    // Numbers match by chance, and names do not.
    const share = nodes.some((id) => looksNumeric(id)) ? 1 : 0.5
    const telling = matches >= Math.min(TELLING_ROWS, share * rows.length)
    const measures = rank < 4 && !(isNode && telling) && areMeasurements(values)
    const text = values.join('\n')
    return { column, name, rank, unique, matches, telling, measures, numbersRows, text }
  })
  const plausible = columns
    .filter(({ measures }) => !measures)
    .filter(
      ({ rank, unique }) => rank === 4 || unique || (rank === 3 && mayBeIdName(header[first])),
    )
    .filter(({ rank, telling }) => rank !== 1 || (isNode && telling))
    .sort((a, b) => b.rank - a.rank)
  const [expected] = plausible
  if (!expected) {
    // A first column that is mostly different values holds ids, some of them repeated.
    const mostlyDistinct = new Set(valuesOf(body, first)).size > 0.6 * body.length
    if (body.length === 0 || (names.length > 1 && mostlyDistinct && !columns[first].measures)) {
      return { column: Math.max(0, first) }
    }
    const doubt =
      'No column holds node ids, so the rows were matched to the nodes in numerical order.'
    return { column: -1, doubt }
  }

  const best = plausible.reduce((a, b) =>
    b.matches > (a.rank === 4 ? 2 : 1.2) * a.matches ? b : a,
  )
  const { column, name } = best
  const matchedBy = `Nodes were matched by the column “${name}”`
  if (best !== expected) {
    return { column, doubt: `${matchedBy}, which fits better than “${expected.name}”.` }
  }
  const rival = plausible.find(
    (other) =>
      other.text !== best.text &&
      other.matches >= (other.rank === 1 ? 1 : 0.9) * best.matches &&
      other.matches > 0 &&
      !(other.numbersRows && best.rank === 4) &&
      (other.rank !== 1 || rows.length >= TELLING_ROWS) &&
      (isNode || other.rank === 4 || (best.rank < 4 && other.rank > 1)),
  )
  return { column, doubt: rival && `${matchedBy}, but “${rival.name}” could hold the ids too.` }
}
