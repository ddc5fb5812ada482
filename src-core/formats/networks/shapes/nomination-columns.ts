// Finds the column of respondents in a survey sheet, and the columns in which they name others.
import { looksNumeric } from '../../numbers'
import { plainName, valuesOf, type SampleRow } from '../../sample'
import { isIdName } from '../../table-layout'
import { findLists, isNobody, isRelation, splitList } from './named-lists'
import { areDistinct, isFraction, shareOf } from './shape'

/** A platform's own columns come first, but not this many. */
const LAST_RESPONDENT = 40

export interface Question {
  columns: number[]
  /** How well its answers bear out that they are nominations, as a reading's `fit`. */
  fit: number
  /** How many of them are respondents. */
  matches: number
}

/** The respondents are the column that most answers refer to. The questions come best first. */
export function findRespondents(
  names: string[],
  body: SampleRow[],
  allowed: number[],
  questionsFor: (respondent: number) => Question[],
): { respondent: number; questions: Question[] } {
  const isUnique = (column: number) => new Set(valuesOf(body, column)).size >= 0.9 * body.length
  const isNamed = (column: number) =>
    isIdName(names[column]) || /^(respondent|ego|from|source|sender)/i.test(names[column])
  const numbersRows = (column: number) => /^(column_1|x|unnamed: 0|index)$/i.test(names[column])
  const likely = allowed
    .slice(0, LAST_RESPONDENT)
    .filter((column, i) => i === 0 || isUnique(column) || isNamed(column))
    .sort((a, b) => +isNamed(b) - +isNamed(a) || +numbersRows(a) - +numbersRows(b))
  const trials = likely.map((respondent) => ({ respondent, questions: questionsFor(respondent) }))
  const support = ([best]: Question[]) => (best ? 1 + best.matches : 0)
  return trials.reduce((a, b) => (support(b.questions) > 1.2 * support(a.questions) ? b : a))
}

/** `friend1` and `friend2` are answers to one question, as are `Q5_1` and `Q5_2`. */
const stemOf = (name: string) =>
  name
    .toLowerCase()
    .replace(/first|second|third|fourth|fifth|best|[ _.][a-j]$/, '')
    .replace(/(?<!\d)\d\d?(st|nd|rd|th)?(?=\D*$)/, '')
    .replace(/[ _.]/g, '')

export function findQuestions(
  names: string[],
  body: SampleRow[],
  respondent: number,
  columns: number[],
): Question[] {
  const ids = valuesOf(body, respondent)
  const respondents = new Set(ids)
  const areNumbers = shareOf(ids, (id) => looksNumeric(id)) > 0.5
  const isSomeone = (text: string) => respondents.has(text) || !(isNobody(text) || isCode(text))
  const answers = columns.map((column) => {
    const stem = stemOf(names[column])
    const lists = findLists(valuesOf(body, column), ids, isRelation(stem))
    const rows = body.map(({ cells }) =>
      splitList(cells[column], lists?.separator).filter(isSomeone),
    )
    const named = rows.flat()
    const known = shareOf(named, (id) => respondents.has(id))
    const isAlike = shareOf(named, (id) => looksNumeric(id) === areNumbers) >= 0.8
    // Marks from 1 to 5 are all respondents' numbers too, but few of them.
    const isSpread = new Set(named).size >= 0.25 * Math.min(named.length, 2 * ids.length)
    const isOthers = shareOf(body, ({ cells }) => cells[column] === cells[respondent]) < 0.5
    const mayName = isAlike && isOthers && (isSpread || !areNumbers) && !named.some(isFraction)
    return { column, stem, rows, named, known, mayName, isList: !!lists }
  })

  const numbered = [...new Set(answers.map(({ stem }) => stem))].map((stem) => {
    const group = answers.filter((answer) => answer.stem === stem)
    // Q1 and Q2 are different questions, so each must show that it names respondents.
    const least =
      isRelation(stem) || (stem.length > 1 && group.some(({ known }) => known >= 0.5)) ? 0 : 0.5
    return group.filter(({ named, mayName, known }) =>
      named.length === 0 ? least === 0 : mayName && known >= least,
    )
  })
  const isQuestion = (group: typeof answers) =>
    group.length > 1 || group.some(({ isList }) => isList)
  const groups = numbered.filter(isQuestion)
  // Names need no numbered headings to show what they are.
  const loose = answers.filter(({ mayName, known }) => !areNumbers && mayName && known >= 0.5)
  if (groups.length === 0 && isQuestion(loose)) groups.push(loose)

  const weigh = (group: typeof answers): Question => {
    const rows = body.map((_, i) => group.flatMap(({ rows }) => rows[i]))
    const named = rows.flat()
    const known = shareOf(named, (id) => respondents.has(id))
    const isTelling = group.every(({ stem }) => isRelation(stem))
    const isTarget = group.length === 1 && /^(to|targets?)$/.test(plainName(names[group[0].column]))
    const evidence = Math.max(Math.min(1, known / 0.6), isTelling ? 0.95 : isTarget ? 0.85 : 0)
    // Nobody names the same person twice, and each respondent has one row.
    const distinct = shareOf(
      rows.filter(({ length }) => length > 1),
      areDistinct,
    )
    const once = isTelling || group.length === 1 ? 1 : respondents.size / ids.length
    const fit = (group.length === 1 || isTelling ? 1 : 0.75) * evidence * distinct ** 2 * once
    return { columns: group.map(({ column }) => column), fit, matches: known * named.length }
  }
  return groups
    .map(weigh)
    .filter(({ fit }) => fit >= 0.5)
    .sort((a, b) => Math.round(5 * b.fit) - Math.round(5 * a.fit))
}

/** What surveys write in a slot left empty, if no respondent has that number. */
export const isCode = (text: string) => /^(0|-\d+|9{2,}|7{4,}|8{4,})(\.0)?$/.test(text)
