import { isMany } from '../analysis/many'
import { communityTitle } from '../analysis/names'
import type { Run } from '../analysis/run'
import { textOf, withRemedy, type Caution } from '../base/caution'
import { formatScore, formatShare } from '../base/numbers'
import type { Dataset } from '../graph/dataset'
import { offersOf } from '../graph/summary'
import type { AnalysisOptions } from '../methods/options'
import {
  bestMatch,
  comparedFactor,
  majorities,
  otherMatches,
  type ColumnMatch,
} from '../queries/matches'
import { findSuspectCode } from '../queries/suspect-codes'
import { closeness, describeFinding, formatAri, type Finding } from './finding'
import { coordinateColumns, hasCovariate, nettedOut } from './methods'
import { nounOf } from './noun'
import { cautionsOf } from './remedies'
import { describeSuspectCode } from './suspect-codes'
import { unusedCautions } from './unused'

export interface RunFinding extends Finding {
  warnings: string[]
  /** The same warnings, with their remedies. */
  cautions: Caution[]
  /** The column, other than a covariate, that the communities match best; null if none matches. */
  match: ColumnMatch | null
}

const COMMUNITIES_EXAMINED = 12
const COMMUNITIES_DESCRIBED = { inBrief: 2, inFull: 3 }
/** The agreement from which a column is worth a place in the headline. */
const CLEAR = 0.25
const MARK_AS_MISSING = 'mark it as missing in the import settings'

/** The whole finding: what the summary says, and how the result stands to the other columns. */
export function runFinding(dataset: Dataset, run: Run): RunFinding {
  const { summary } = run
  const isDivided = summary.after.sizes.length > 1
  const match = isDivided ? bestMatch(dataset, run, 'after') : null
  const appeared = match && match.after >= CLEAR && match.after > match.before ? match : undefined
  const makeUp = match ? makeUpOf(dataset, run, match.column) : []
  const fact =
    appeared && makeUp.length
      ? plainMakeUp(makeUp, appeared.column)
      : plainMatch(dataset, run, match)
  const sentences = [describeMatch(dataset, run, match), describeMakeUp(makeUp)]
  const cautions = [
    ...cautionsOf(summary),
    ...unusedCautions(offersOf(dataset), summary.options),
    ...suspectCodeCautions(dataset, summary.options, MARK_AS_MISSING),
  ]
  const noun = nounOf(dataset)
  return {
    ...describeFinding(summary, isDivided ? { noun, appeared, fact, sentences } : { noun }),
    warnings: cautions.map(textOf),
    cautions,
    match,
  }
}

function plainMatch(dataset: Dataset, run: Run, match: ColumnMatch | null): string | null {
  const columns = hasCovariate(run.summary) ? 'the other columns' : 'the columns'
  if (match) {
    return `Of ${columns}, ${match.column} fits best: the communities ${closeness(match.after)} match it.`
  }
  // Many small communities could not match a few levels, so it is no news that they do not.
  const isNews = otherMatches(dataset, run).length > 0 && !isMany(run.summary.after.sizes)
  return isNews ? `The communities match none of ${columns}.` : null
}

function describeMatch(dataset: Dataset, run: Run, match: ColumnMatch | null): string | null {
  if (!otherMatches(dataset, run).length) return null
  const other = hasCovariate(run.summary) ? 'other ' : ''
  const hasBefore = nettedOut(run.summary) && run.summary.before.sizes.length > 1
  const earlier = hasBefore ? bestMatch(dataset, run, 'before') : null
  const formerly =
    earlier && earlier.column !== match?.column
      ? ` Before, the best match among them was ${earlier.column} (${formatAri(earlier.before)}).`
      : ''
  if (!match) {
    // Many communities may each lie within one level of a column, and still not match it.
    const so =
      run.summary.evidence === 'none' || isMany(run.summary.after.sizes)
        ? ''
        : ', so they may reflect something the table does not record'
    return `The communities match none of the ${other}columns${so}.${formerly}`
  }
  const was = hasBefore ? `, against ${formatScore(match.before)} before` : ''
  return `Of the ${other}columns, ${match.column} fits best: the communities ${closeness(match.after)} match it (${formatAri(match.after)}${was}).${formerly}`
}

/** “Community 1 is 92%”, and of what: “year 2008”. */
type MakeUp = { subject: string; label: string }[]

function makeUpOf(dataset: Dataset, run: Run, column: string): MakeUp {
  const count = Math.min(COMMUNITIES_EXAMINED, run.summary.after.sizes.length)
  return majorities(run.community, count, comparedFactor(dataset, run, column)).flatMap(
    (majority, k) => {
      if (!majority) return []
      const subject = `${communityTitle(run.names, k + 1)} is ${formatShare(majority.share, 1)}`
      return { subject, label: majority.label }
    },
  )
}

function describeMakeUp(makeUp: MakeUp): string | null {
  const parts = makeUp
    .slice(0, COMMUNITIES_DESCRIBED.inFull)
    .map(({ subject, label }) => `${subject} ${label}`)
  return parts.length ? `${parts.join('; ')}.` : null
}

/** A value that is a word stands without its column: “Football”, but “year 2008”. */
function plainMakeUp(makeUp: MakeUp, column: string): string {
  const parts = makeUp.slice(0, COMMUNITIES_DESCRIBED.inBrief).map(({ subject, label }) => {
    const value = label.slice(column.length + 1)
    return `${subject} ${/^(?!true$|false$)\p{L}{4}/iu.test(value) ? value : label}`
  })
  return `${parts.join(', and ')}.`
}

/** For the columns that a run nets out or tests. `advice` completes “If it means unknown, …”. */
function suspectCodeCautions({ columns }: Dataset, options: AnalysisOptions, advice: string) {
  const used = [...options.netOut, ...coordinateColumns(options), options.outcome]
  return columns.flatMap((column) => {
    const code = used.includes(column.name) && findSuspectCode(column)
    if (!code) return []
    return withRemedy(
      describeSuspectCode(column.name, code),
      { kind: 'mark unknown', column: column.name, value: code.value },
      `If it means “unknown”, ${advice}.`,
    )
  })
}

export const suspectCodeWarnings = (dataset: Dataset, options: AnalysisOptions, advice: string) =>
  suspectCodeCautions(dataset, options, advice).map(textOf)
