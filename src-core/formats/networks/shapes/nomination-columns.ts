// Finds the column of respondents in a survey sheet, and the columns in which they name others.
import { looksNumeric } from '../../numbers'
import { countsUp, valuesOf, type SampleRow } from '../../sample'
import { isIdName } from '../../table-layout'
import { findLists, isNobody, isRelation, splitList } from './named-lists'
import { areDistinct, isFraction, shareOf } from './shape'

/** A platform's own columns come first, but not this many. */
const LAST_RESPONDENT = 40
const MOST_TRIED = 3

export interface Survey {
  names: string[]
  body: SampleRow[]
  /** About what share of the file's rows the body is. */
  sampled: number
}

export interface Question {
  columns: number[]
  /** How well its answers bear out that they are nominations, as a reading's `fit`. */
  fit: number
  /** How many of them are respondents. */
  matches: number
}

/** One column, taken as nominations. */
interface Answers {
  column: number
  stem: string
  /** Whom each row names. */
  rows: string[][]
  isList: boolean
  isEmpty: boolean
  mayName: boolean
  /** The share of them that are respondents. */
  known: number
}

/** What surveys write in a slot left empty, if no respondent has that number. */
export const isCode = (text: string) => /^(0|-\d+|9{2,}|7{4,}|8{4,})(\.0)?$/.test(text)

/** `friend1` and `friend2` are answers to one question, as are `Q5_1` and `Q5_2`. */
export const stemOf = (name: string) =>
  name
    .replace(/(?<=[a-z])[A-J]$/, '')
    .toLowerCase()
    .replace(/first|second|third|fourth|fifth|best|[ _.][a-j]$/, '')
    .replace(/(?<!\d)\d\d?(st|nd|rd|th)?(?=\D*$)/, '')
    .replace(/[ _.]/g, '')

/** The respondents are the column that most answers refer to. The questions come best first. */
export function findNominations(
  survey: Survey,
  mayRespond: number[],
  mayAnswer: number[],
): { respondent: number; questions: Question[] } {
  const { names, body } = survey
  // Wide tables are mostly flags and measurements, which are soon ruled out.
  const isNoName = (text: string) => /^([01](\.0+)?|true|false|-?\d*\.\d*[1-9].*)$/i.test(text)
  const stems = names.map(stemOf)
  const mayName = (column: number) => shareOf(valuesOf(body, column), isNoName) < 0.9
  const asked = new Set(mayAnswer.filter(mayName).map((column) => stems[column]))
  const columns = mayAnswer.filter((column) => asked.has(stems[column]))
  const trials = likelyRespondents(survey, mayRespond, columns).map((respondent) => {
    const others = columns.filter((column) => column !== respondent)
    return { respondent, questions: findQuestions(survey, respondent, others) }
  })
  const support = ([best]: Question[]) => (best ? 1 + best.matches : 0)
  return trials.reduce((a, b) => (support(b.questions) > 1.2 * support(a.questions) ? b : a))
}

/** The column that its name or place suggests, then those whose values turn up most elsewhere. */
function likelyRespondents({ names, body }: Survey, allowed: number[], answers: number[]) {
  const isNamed = (column: number) =>
    isIdName(names[column]) || /^(respondent|ego|from|source|sender)/i.test(names[column])
  const numbersRows = (column: number) => /^(column_1|x|unnamed: 0|index)$/i.test(names[column])
  const expected = allowed.find(isNamed) ?? allowed.find((j) => !numbersRows(j)) ?? allowed[0]
  const mentions = new Map<string, number>()
  for (const cell of answers.flatMap((column) => valuesOf(body, column))) {
    for (const name of splitList(cell, /[|;,\n]/)) mentions.set(name, (mentions.get(name) ?? 0) + 1)
  }
  const others = allowed
    .slice(0, LAST_RESPONDENT)
    .map((column) => ({ column, ids: [...new Set(valuesOf(body, column))] }))
    .filter(({ column, ids }) => column !== expected && ids.length >= 0.9 * body.length)
    .map(({ column, ids }) => ({
      column,
      count: ids.reduce((sum, id) => sum + (mentions.get(id) ?? 1) - 1, 0),
    }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
  return [expected, ...others.map(({ column }) => column)].slice(0, MOST_TRIED)
}

function findQuestions(survey: Survey, respondent: number, columns: number[]): Question[] {
  const ids = valuesOf(survey.body, respondent)
  const areNumbers = shareOf(ids, (id) => looksNumeric(id)) > 0.5
  const answers = columns.map(answerReader(survey, respondent, areNumbers))
  const numbered = [...new Set(answers.map(({ stem }) => stem))].map((stem) => {
    const group = answers.filter((column) => column.stem === stem)
    const naming = group.filter(
      ({ isEmpty, mayName, known }) => !isEmpty && mayName && (isRelation(stem) || known >= 0.5),
    )
    // Q1 and Q2 are different questions, but a question's last slots may be too empty to judge.
    const answered = group.filter(({ isEmpty }) => !isEmpty)
    return stem.length > 1 && 2 * naming.length >= answered.length ? group : naming
  })
  const isQuestion = (group: Answers[]) =>
    group.some(({ isEmpty }) => !isEmpty) && (group.length > 1 || group[0].isList)
  const groups = numbered.filter(isQuestion)
  // Names need no numbered headings to show what they are.
  const loose = answers.filter(({ mayName, known }) => !areNumbers && mayName && known >= 0.5)
  if (groups.length === 0 && isQuestion(loose)) groups.push(loose)
  return groups
    .map((group) => weigh(group, ids, areNumbers))
    .filter(({ fit }) => fit >= 0.4)
    .sort((a, b) => Math.round(5 * b.fit) - Math.round(5 * a.fit))
}

function answerReader({ names, body, sampled }: Survey, respondent: number, areNumbers: boolean) {
  const ids = valuesOf(body, respondent)
  const respondents = new Set(ids)
  const isSomeone = (text: string) => respondents.has(text) || !(isNobody(text) || isCode(text))
  // Most respondents may lie past the sample. But any small number is some respondent's by chance.
  const reach = areNumbers && ids.some((id) => Number(id) < 1000) ? 1 : Math.max(0.1, sampled)
  return (column: number): Answers => {
    const stem = stemOf(names[column])
    const lists = findLists(valuesOf(body, column), ids, isRelation(stem))
    const rows = body.map(({ cells }) =>
      splitList(cells[column], lists?.separator).filter(isSomeone),
    )
    const named = rows.flat()
    const isAlike = shareOf(named, (id) => looksNumeric(id) === areNumbers) >= 0.8
    // Marks from 1 to 5 are all respondents' numbers too, but few of them.
    const isSpread = new Set(named).size >= 0.25 * Math.min(named.length, 2 * ids.length)
    const isOthers = shareOf(body, ({ cells }) => cells[column] === cells[respondent]) < 0.5
    return {
      column,
      stem,
      rows,
      isList: !!lists,
      isEmpty: named.length === 0,
      mayName: isAlike && isOthers && (isSpread || !areNumbers) && !named.some(isFraction),
      known: Math.min(1, shareOf(named, (id) => respondents.has(id)) / reach),
    }
  }
}

function weigh(group: Answers[], ids: string[], areNumbers: boolean): Question {
  const rows = group[0].rows.map((_, i) => group.flatMap((column) => column.rows[i]))
  const named = rows.flat()
  const matches = group.reduce((sum, column) => sum + column.known * column.rows.flat().length, 0)
  const known = Math.min(1, matches / named.length / 0.6)
  const respondents = new Set(ids).size

  const evidence = () => {
    if (group.every(({ stem }) => isRelation(stem))) return Math.max(known, 0.95)
    if (group.length === 1) return Math.max(known, /^(to|targets?)$/.test(group[0].stem) ? 0.85 : 0)
    const fit = (areNumbers ? 0.75 : 0.85) * known * (respondents / ids.length)
    if (!countsUp(ids) || shareOf(rows, ({ length }) => length < group.length) > 0.1) return fit
    // Full rows that are numbered in turn may be edges or scores, unless nearly everyone is named.
    return (
      fit * (group.length === 2 ? 0.6 : Math.min(1, new Set(named).size / respondents / 0.85) ** 2)
    )
  }
  // Nobody names the same person twice.
  const distinct = 1 - shareOf(rows, (row) => !areDistinct(row))
  return { columns: group.map(({ column }) => column), fit: evidence() * distinct ** 2, matches }
}
