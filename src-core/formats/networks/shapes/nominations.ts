// A survey sheet: a row for each respondent, with those they name and perhaps their own attributes.
import { usageError } from '../../../base/errors'
import type { Job } from '../../../base/job'
import type { FileSettings } from '../../../graph/file-settings'
import { describeDoubt, type Doubt } from '../../glimpse'
import { LIMITS } from '../../limits'
import { questionRows } from '../../question-rows'
import { counted } from '../../quoting'
import { forEachRow, type Dialect, type Row } from '../../rows'
import {
  belowTitle,
  columnIndex,
  columnNames,
  GLIMPSE_ROWS,
  headerCells,
  plainName,
  requireColumn,
  valuesOf,
  type Sample,
} from '../../sample'
import { isIdName } from '../../table-layout'
import type { TextFile } from '../../text'
import { namedEnds } from '../edge-ends'
import { addId } from '../names'
import type { NetworkSink } from '../sink'
import { findLists, isNobody, isRelation, splitList, startsWithData } from './named-lists'
import { findNominations, isCode, stemOf } from './nomination-columns'
import { listed, type Candidate } from './shape'
import { PREFIXED, Sides, SIDES } from './two-mode'

const MOST_WEIGHED = 20

interface Sheet {
  file: TextFile
  dialect: Dialect
  names: string[]
  respondent: number
  columns: number[]
  /** Between the names in one cell. */
  separator?: RegExp
}

export function asNominations(sample: Sample, given: FileSettings): Candidate {
  const { file } = sample
  const { top, hasHeader, names, body } = findHeader(sample, given)
  const all = [...names.keys()].slice(0, LIMITS.columns)
  const only = (wanted: (string | undefined)[]) => {
    const found = wanted.map((name) => (name ? columnIndex(names, name) : -1)).filter((j) => j >= 0)
    return found.length > 0 ? found : undefined
  }
  const named = namedEnds(names)
  // name1 and name2 may as well be two nominations.
  const ends = named && stemOf(names[named[0]]) !== stemOf(names[named[1]]) ? named : undefined
  const chosen = only(given.nominations ?? [])
  const answers = chosen ?? only([given.target]) ?? ends?.slice(1) ?? all
  const { respondent, questions } = findNominations(
    { names, body, sampled: shareSampled(sample) },
    only([given.source]) ?? (chosen ? undefined : ends?.slice(0, 1)) ?? without(all, chosen),
    hasHeader ? answers : [],
  )
  const fit = questions[0]?.fit ?? 0
  const columns = chosen ?? questions[0]?.columns ?? without(answers, [respondent])
  const cells = columns.slice(0, MOST_WEIGHED).flatMap((column) => valuesOf(body, column))
  const separator = findLists(cells, valuesOf(body, respondent), columns.length === 1)?.separator
  const dialect = { ...sample.dialect, skip: (body[0]?.line ?? Infinity) - 1 }
  const sheet = { file, dialect, names, respondent, columns, separator }

  const namesOf = (columns: number[]) => columns.map((column) => names[column])
  const doubts: Doubt[] = []
  const isTelling = namesOf(columns).every((name) => isRelation(plainName(name)))
  if (!chosen && (questions.length !== 1 || !(isTelling || separator))) {
    const others = namesOf(questions.slice(1).flatMap(({ columns }) => columns))
    const rest = others.length > 0 ? `${listed(others)} could be meant too` : 'Check the columns'
    doubts.push({
      setting: 'nominations',
      message: `Each “${names[respondent]}” was linked to those named in ${listed(namesOf(columns))}. ${rest}.`,
      flag: '--nominations COLUMN,COLUMN',
    })
  }
  const check = () => {
    for (const name of [given.source, ...(given.nominations ?? [])]) {
      if (name) requireColumn(names, name, file)
    }
    if (!columns.includes(respondent)) return
    throw usageError(
      `“${names[respondent]}” cannot hold both the respondents and their nominations.`,
      'Choose other columns.',
    )
  }
  return {
    shape: 'nominations',
    fit,
    // Beside a surer network it is a node table.
    networkScore: () => (named ? 6 : fit > 0.8 ? 2 : -1),
    glimpse() {
      check()
      const settings: FileSettings = {
        encoding: file.encoding,
        separator: dialect.delimiter,
        skip: top.line - 1,
        header: hasHeader,
        shape: 'nominations',
        source: names[respondent],
        nominations: namesOf(columns),
        twoMode: given.twoMode ?? false,
        types: given.types ?? [],
        missingCodes: given.missingCodes ?? [],
      }
      const rows = body
        .slice(0, GLIMPSE_ROWS)
        .map(({ cells }) => names.map((_, j) => cells[j] ?? ''))
      return { settings, columns: names, rows, doubts }
    },
    links: () =>
      body.flatMap(({ cells }) =>
        columns
          .flatMap((column) => splitList(cells[column], separator))
          .filter((name) => !isNobody(name))
          .map((name): [string, string] => [cells[respondent], name]),
      ),
    read(sink, job) {
      check()
      readSheet(sheet, given, sink, job)
      for (const doubt of doubts) sink.warn(describeDoubt(doubt))
    },
  }
}

function without(columns: number[], taken: number[] = []): number[] {
  const left = columns.filter((column) => !taken.includes(column))
  return left.length > 0 ? left : columns
}

function findHeader(sample: Sample, given: FileSettings) {
  const isHeader = (cells: string[]) =>
    cells.some((cell) => isIdName(cell) || /^(StartDate|ResponseId)$/i.test(cell))
  const rows = given.skip === undefined ? belowTitle(sample.rows, isHeader) : sample.rows
  const [top, ...rest] = rows
  const hasHeader = given.header ?? (isHeader(top.cells) || !startsWithData(rows))
  const body = hasHeader ? rest.slice(questionRows(rows).length) : rows
  const header = hasHeader ? headerCells(rows) : []
  const width = hasHeader ? header.length : Math.max(...rows.map(({ cells }) => cells.length))
  return { top, hasHeader, body, names: columnNames(header, width) }
}

function shareSampled({ complete, rows, file }: Sample): number {
  const length = rows.reduce((sum, { cells }) => sum + cells.join().length + 1, 0)
  return complete ? 1 : Math.min(1, length / (file.source.size ?? Infinity))
}

/** The respondents come first, since only they show which answers are codes for nobody. */
function readSheet(sheet: Sheet, given: FileSettings, sink: NetworkSink, job: Job): void {
  const { file, dialect, names, respondent, columns, separator } = sheet
  const { ids } = sink
  sink.format = 'Nominations'
  sink.orientation = given.twoMode ? 'undirected' : 'directed'
  const namedIn = (row: Row, column: number) => splitList(row.text(column), separator)
  const sides = new Sides()
  if (given.twoMode) {
    forEachRow(file, dialect, job.part(0, 0.2), (row) => {
      sides.add(0, row.text(respondent))
      for (const name of columns.flatMap((column) => namedIn(row, column))) sides.add(1, name)
    })
  }
  const [left, right] = sides.clash ? SIDES : ['', '']
  const isAnswer = (row: Row) =>
    !isNobody(row.text(respondent)) &&
    !/^(grand )?total:?$/i.test(row.text(respondent)) &&
    !isRepeatedHeader(row, sheet)

  const attributes = [...names.keys()].filter((j) => j !== respondent && !columns.includes(j))
  forEachRow(file, dialect, job.part(0.2, 0.6), (row) => {
    if (row.width > names.length) {
      throw row.error(
        `This row has ${counted(row.width, 'cell')} where the first has ${names.length}.`,
        'Give each nomination a column, or put quotation marks around a cell that holds several.',
      )
    }
    if (!isAnswer(row)) return sink.skip('no respondent', row.line)
    const node = addId(ids, left + row.text(respondent))
    for (const j of attributes) if (!row.isEmpty(j)) sink.setAttribute(node, names[j], row.text(j))
  })

  const respondents = ids.count
  const codes = new Set<string>()
  const isMissing = (name: string, column: number) => {
    const own = given.missingCodes?.filter((set) => !set.column || set.column === names[column])
    const node = ids.indexOf(right + name)
    if (node >= 0 && node < respondents) return false
    if (own?.length) return own.some(({ codes }) => codes.includes(name))
    if (isCode(name) && !given.twoMode) codes.add(name)
    return isNobody(name) || codes.has(name)
  }
  // pandas writes 7 as 7.0 in a column with gaps.
  const asId = (name: string) => (ids.indexOf(name) < 0 ? name.replace(/^(\d+)\.0$/, '$1') : name)
  forEachRow(file, dialect, job.part(0.6, 1), (row) => {
    if (!isAnswer(row)) return
    const u = ids.indexOf(left + row.text(respondent))
    for (const column of columns) {
      for (const name of namedIn(row, column).map(asId)) {
        if (!isMissing(name, column)) sink.addEdge(u, addId(ids, right + name), undefined, row.line)
      }
    }
  })

  if (sides.clash) sink.warn(PREFIXED)
  if (codes.size > 0) {
    const verb = codes.size > 1 ? 'were' : 'was'
    sink.warn(`Among the nominations, ${listed([...codes])} ${verb} read as nobody.`)
  }
  if (ids.count > respondents && !given.twoMode) {
    const length = Math.min(4, ids.count - respondents)
    const examples = Array.from({ length }, (_, i) => ids.get(respondents + i))
    sink.warn(
      `The nominations add ${counted(ids.count - respondents, 'node')} with no row of their own (${listed(examples)}). Check for misspellings, and for codes that mean missing.`,
    )
  }
}

const isRepeatedHeader = (row: Row, { names, respondent, columns }: Sheet) =>
  [respondent, columns[0]].every((column) => row.text(column) === names[column])
