// Guesses which columns of a delimited file hold the two ends of an edge.
import type { Doubt } from '../glimpse'
import { looksNumeric } from '../numbers'
import { countsUp, plainName, valuesOf, type SampleRow } from '../sample'
import { findWeightColumn } from './weights'

const THING = '(node|vertex|user|gene|protein|person|station|airport)?(id|name|label)?'
const END_NAMES = [
  [`(source|src)${THING}`, `(target|dst|dest|destination|tgt|trg)${THING}`],
  [`from${THING}|${THING}from`, `to${THING}|${THING}to`],
  ['pre(ptrootid|rootid|id|synaptic)?|bodyidpre', 'post(ptrootid|rootid|id|synaptic)?|bodyidpost'],
  ['(ego|sender|respondent|nominator)(id)?', '(alter|receiver|recipient|nominee)(id)?'],
  [`(origin|start)${THING}`, `(dest|destination|end)${THING}`],
  ['citing(id)?', 'cited(id)?'],
  ['follower(id)?', '(followee|followed|following)(id)?'],
  [
    '.*(node|id|vertex|user|gene|protein|person|actor|author|interactor|name)(1|a)',
    '.*(node|id|vertex|user|gene|protein|person|actor|author|interactor|name)(2|b)',
  ],
].map((pair) => pair.map((name) => new RegExp(`^(${name})$`)))
/** Names that a node could as well have. */
const TERSE_NAMES = ['i j', 'u v', 'v1 v2', 'x1 x2', 'var1 var2', 'row col']

export function namedEnds(cells: string[]): number[] | undefined {
  const names = cells.map((cell) => (cell.length > 60 ? '' : plainName(cell)))
  // An arc runs from tail to head in statnet, and from head to tail in a knowledge graph.
  const tailAndHead = ['tail', 'head'].map((name) => names.indexOf(name)).sort((a, b) => a - b)
  const pairs = END_NAMES.map((pair) =>
    pair.map((name) => names.findIndex((cell) => name.test(cell))),
  )
  // id1 and id2 are no pair if id3 follows.
  const goesOn = (end: number) =>
    /2$/.test(names[end]) && names.includes(names[end].replace(/2$/, '3'))
  return [...pairs, tailAndHead].find((ends) => !ends.includes(-1) && !goesOn(ends[1]))
}

export const hasTerseNames = (cells: string[]) =>
  TERSE_NAMES.some((pair) => ` ${cells.map(plainName).join(' ')} `.includes(` ${pair} `))

/** Dates, clock times, or seconds since 1970. */
export const areTimes = (values: string[]) =>
  values.length > 0 &&
  values.every((text) =>
    /^(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d{4}-\d\d-\d\d|\d\d?:\d\d)([T :].*)?$|^(9|1\d)\d{8}(\d{3}|\.\d+)?$/.test(
      text,
    ),
  )

/** For a header, perhaps empty, that does not name the ends. */
export function guessEnds(
  header: string[],
  names: string[],
  body: SampleRow[],
): { ends: number[]; doubt?: Doubt } {
  const values = names.slice(0, 50).map((_, column) => valuesOf(body, column))
  const filled = values.flatMap((texts, column) => (texts.length > 0 ? [column] : []))
  if (filled.length < 2) return { ends: [0, 1] }
  const shared = (a: number, b: number) => {
    const inB = new Set(values[b])
    return [...new Set(values[a])].filter((text) => inB.has(text)).length
  }
  const numbersRows = (column: number) =>
    header.length > 0 &&
    ((column === 0 && header[0] === '') ||
      (/^(|x|unnamed0|index|id|edge(id)?|row|no)$/.test(plainName(header[column] ?? '')) &&
        countsUp(values[column])))
  const isTime = (column: number) =>
    /^(t|time(stamp)?|date(time)?|year|wave|day)$/.test(plainName(header[column] ?? '')) ||
    (column === filled[0] &&
      (header.length === 0 || areTimes(values[column])) &&
      leadsAsTime(filled.slice(0, 3).map((i) => values[i])))
  const isWeight = (column: number) => findWeightColumn([header[column] ?? '']) === 0

  const likely = filled.filter(
    (column) => !numbersRows(column) && !isTime(column) && !isWeight(column),
  )
  const [a, b, c] = likely.length >= 2 ? likely : filled
  // In `ann likes bob`, the middle column is the kind of tie.
  const hasVerb =
    c !== undefined &&
    shared(a, b) === 0 &&
    !looksNumeric(values[b][0]) &&
    (shared(a, c) > 0 ||
      (body.length > 2 && new Set(values[b]).size === 1 && !looksNumeric(values[c][0])))
  const ends = [a, hasVerb ? c : b]

  const passedOver = filled.filter(
    (column) => column < ends[1] && column !== a && !numbersRows(column),
  )
  const couldBeEnd = (column: number) =>
    column > b &&
    (header.length > 0
      ? shared(a, b) === 0 || shared(a, column) > 0
      : !values[column].every((text) => looksNumeric(text)) && shared(b, column) > 0)
  const followsCounter =
    header.length === 0 &&
    c !== undefined &&
    body.length > 3 &&
    countsUp(values[a]) &&
    shared(b, c) > shared(a, b) / 2
  // Without a header, the first column may be the layer of a multiplex network.
  const isCrowded =
    header.length === 0 &&
    c !== undefined &&
    ((filled.length > 3 && !areTimes(values[filled[3]])) ||
      (new Set(values[a]).size === 1 && shared(b, c) >= 5))
  const isSure =
    !isCrowded &&
    likely.length >= 2 &&
    passedOver.length === 0 &&
    !likely.some((column) => column < 50 && couldBeEnd(column)) &&
    !followsCounter
  if (isSure) return { ends }
  const label = (column: number) => (header[column] ? `“${names[column]}”` : `column ${column + 1}`)
  const time = passedOver.find(isTime)
  const why = time === undefined ? '' : `, since ${label(time)} looks like a time`
  const message = `The ends of each edge were read from ${label(ends[0])} and ${label(ends[1])}${why}. If that is wrong, choose the source and target columns.`
  return { ends, doubt: { setting: 'source', message } }
}

/** Contact data come as `time i j`, in order of time. */
function leadsAsTime([first, second, third]: string[][]): boolean {
  if (!third) return false
  if (areTimes(first)) return !areTimes(second)
  const times = first.map(Number)
  const ids = [...second, ...third]
  const distinct = new Set(times).size
  if (distinct < 2 || !times.every((time, i) => time >= (times[i - 1] ?? 0))) return false
  if (!ids.some((id) => looksNumeric(id))) return true
  const inThird = new Set(third)
  if (!ids.every((id) => /^\d+$/.test(id)) || !second.some((id) => inThird.has(id))) return false
  const inSteps = (values: number[]) => values.every((value) => value % 10 === 0)
  return (
    ids.every((id) => Number(id) < times[0]) ||
    !times.every(Number.isInteger) ||
    (distinct > 3 && inSteps(times) && !inSteps(second.map(Number)))
  )
}
