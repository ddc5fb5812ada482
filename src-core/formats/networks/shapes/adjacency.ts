// An adjacency list, as Gephi and NetworkX write it: a node, then all its neighbours.
import type { Job } from '../../../base/job'
import type { FileSettings } from '../../../graph/file-settings'
import { describeDoubt, type Doubt } from '../../glimpse'
import { looksNumeric } from '../../numbers'
import { forEachRow, type Dialect } from '../../rows'
import {
  belowTitle,
  GLIMPSE_ROWS,
  plainName,
  usual,
  valuesOf,
  type Sample,
  type SampleRow,
} from '../../sample'
import { isIdName } from '../../table-layout'
import type { TextFile } from '../../text'
import { namedEnds } from '../edge-ends'
import { addId } from '../names'
import type { NetworkSink } from '../sink'
import { findLists, isNobody, isRelation, splitList, startsWithData } from './named-lists'
import { stemOf } from './nomination-columns'
import { areDistinct, isFraction, shareOf, type Candidate } from './shape'
import { PREFIXED, Sides, SIDES } from './two-mode'

const GLIMPSE_COLUMNS = 30
/** NetworkX starts its file with the command, the time and the graph's name. */
const BY_NETWORKX = /^#.*\r?\n# GMT .*\r?\n#/

export function asAdjacency(sample: Sample, given: FileSettings): Candidate {
  const { file } = sample
  const rows = given.skip === undefined ? belowHeading(sample.rows) : sample.rows
  const hasHeader = given.header ?? startsWithHeader(rows)
  const body = rows.slice(Number(hasHeader))
  const marked = splitterFor(body)
  const split = marked ?? ((cells: string[]) => cells)
  const lists = body.map(({ cells }) => split(cells))
  const isFromNetworkX = BY_NETWORKX.test(file.head) && areDistinct(lists.map(([id]) => id))
  // A header that names every column makes the file a table.
  const isTable = hasHeader && body.every(({ cells }) => cells.length <= rows[0].count)
  const fit = isTable ? 0 : isFromNetworkX ? 1 : marked ? 0.9 : fitOf(lists)
  const doubts: Doubt[] = []
  if (rows[0] !== sample.rows[0]) {
    doubts.push({ setting: 'skip', message: `The text above line ${rows[0].line} was skipped.` })
  }
  return {
    shape: 'adjacency',
    fit,
    // A table of each node's tags or groups looks much the same.
    networkScore: () => (isFromNetworkX ? 6 : fit > 0.75 ? 2 : 1),
    glimpse() {
      const shown = lists.slice(0, GLIMPSE_ROWS)
      const length = Math.min(GLIMPSE_COLUMNS, Math.max(2, ...shown.map((list) => list.length)))
      const columns = Array.from({ length }, (_, j) => (j === 0 ? 'node' : `neighbour ${j}`))
      const settings: FileSettings = {
        encoding: file.encoding,
        separator: sample.dialect.delimiter,
        skip: rows[0].line - 1,
        header: hasHeader,
        shape: 'adjacency',
        twoMode: given.twoMode ?? false,
      }
      const cells = shown.map((list) => columns.map((_, j) => list[j] ?? ''))
      return { settings, columns, rows: cells, doubts }
    },
    links: () => lists.flatMap(([u, ...others]) => others.map((v): [string, string] => [u, v])),
    read(sink, job) {
      const dialect = { ...sample.dialect, skip: (body[0]?.line ?? Infinity) - 1 }
      readAdjacency(file, dialect, split, given.twoMode ?? false, sink, job)
      for (const doubt of doubts) sink.warn(describeDoubt(doubt))
    },
  }
}

/** For rows that set the node apart from its list, as `a: b, c` and `a,b|c` do. */
function splitterFor(body: SampleRow[]): ((cells: string[]) => string[]) | undefined {
  const hasColon = ({ cells: [first, ...rest] }: SampleRow) =>
    /^[^:]+:( |$)/.test(first) && !rest.join().includes(':')
  if (body.every(hasColon)) {
    return ([first, ...rest]) => [...first.split(/:(?: +|$)/, 2), ...rest].filter(Boolean)
  }
  if (body.some(({ cells }) => cells.length > 2) || !startsWithData(body)) return
  const lists = findLists(valuesOf(body, 1), valuesOf(body, 0))
  if (!lists || lists.known < 0.5) return
  return ([id, ...rest]) => [id, ...rest.flatMap((cell) => splitList(cell, lists.separator))]
}

/** A node without neighbours is alone on its line too, but a title has several words or stands apart. */
function belowHeading(rows: SampleRow[]): SampleRow[] {
  const below = belowTitle(rows, () => false)
  const above = rows.slice(0, rows.length - below.length)
  const hasWords = ({ cells }: SampleRow) => cells[0].includes(' ')
  const standsApart = below[0].line - rows[0].line > above.length
  return standsApart || (above.some(hasWords) && !below.some(hasWords)) ? below : rows
}

function startsWithHeader(rows: SampleRow[]): boolean {
  if (startsWithData(rows)) return false
  const [{ cells }, ...rest] = rows
  const below = rest.flatMap((row) => row.cells).filter(Boolean)
  // Headings such as pick1 and pick2, unless the ids are formed so too.
  const stems = cells.map(stemOf)
  return (
    (!areDistinct(stems) && !below.some((cell) => stems.includes(stemOf(cell)))) ||
    !!namedEnds(cells) ||
    cells.some((cell) => isIdName(cell) || isRelation(plainName(cell))) ||
    below.every((cell) => looksNumeric(cell))
  )
}

/** Each node has one row, the rows differ in length, and what follows the second cell is more nodes. */
function fitOf(lists: string[][]): number {
  const heads = lists.map(([id]) => id)
  const nodes = new Set(lists.flatMap((list) => list.slice(0, 2)))
  const further = lists.flatMap((list) => list.slice(2))
  const lengths = lists.map(({ length }) => length)
  const [usualLength, variety] = [usual(lengths), new Set(lengths).size]
  const known = shareOf(further, (id) => nodes.has(id))
  // In a large network few neighbours have had their own row yet.
  const areNodes = Math.max(Math.min(1, known / 0.6), Math.min(1, (variety - 2) / 2))
  const isList = (list: string[]) =>
    areDistinct(list) && list.every((id) => id !== '' && !isFraction(id))
  const likeLists = (new Set(heads).size / Math.max(1, heads.length)) * shareOf(lists, isList)
  const ragged = Math.min(1, shareOf(lengths, (length) => length !== usualLength) / 0.15)
  // A third number may be a weight that some edges lack.
  const mayBeWeights = Math.max(...lengths) === 3 && further.every((id) => looksNumeric(id))
  // Lists of each node's k nearest are not ragged, but unlike weights each column names many nodes.
  const spread = (j: number) => new Set(lists.map((list) => list[j])).size / lists.length
  const isEven = usualLength > 3 && lists.length > usualLength
  const even = isEven ? 0.7 * known * Math.min(1, 2 * Math.min(spread(2), spread(3))) ** 2 : 0
  return likeLists * Math.max((mayBeWeights ? 0.7 : 0.9) * ragged * areNodes, even)
}

function readAdjacency(
  file: TextFile,
  dialect: Dialect,
  split: (cells: string[]) => string[],
  twoMode: boolean,
  sink: NetworkSink,
  job: Job,
): void {
  sink.format = 'Adjacency list'
  const forEachList = (part: Job, visit: (id: string, others: string[], line: number) => void) =>
    forEachRow(file, dialect, part, (row) => {
      const [id, ...others] = split(Array.from({ length: row.width }, (_, cell) => row.text(cell)))
      visit(
        id,
        others.filter((other) => !isNobody(other)),
        row.line,
      )
    })
  const sides = new Sides()
  if (twoMode) {
    forEachList(job.part(0, 0.3), (id, others) => {
      sides.add(0, id)
      for (const other of others) sides.add(1, other)
    })
  }
  const [left, right] = sides.clash ? SIDES : ['', '']
  forEachList(job.part(twoMode ? 0.3 : 0, 1), (id, others, line) => {
    if (!id) return sink.skip('no node id', line)
    const u = addId(sink.ids, left + id)
    for (const other of others) sink.addEdge(u, addId(sink.ids, right + other), undefined, line)
  })
  if (sides.clash) sink.warn(PREFIXED)
}
