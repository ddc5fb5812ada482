import { isMany } from '../analysis/many'
import { communityTitle } from '../analysis/names'
import type { Run } from '../analysis/run'
import { formatScore, formatShare } from '../base/numbers'
import type { Dataset } from '../graph/dataset'
import type { AnalysisOptions } from '../methods/options'
import {
  bestMatch,
  comparedFactor,
  majorities,
  otherMatches,
  type ColumnMatch,
} from '../queries/matches'
import { findSuspectCode } from '../queries/suspect-codes'
import { closeness, describeFinding, formatAri } from './finding'
import { coordinateColumns, hasCovariate, nettedOut } from './methods'
import { describeSuspectCode } from './suspect-codes'

export interface RunFinding {
  headline: string
  sentences: string[]
  warnings: string[]
  /** The column, other than a covariate, that the communities match best; null if none matches. */
  match: ColumnMatch | null
}

const COMMUNITIES_EXAMINED = 12
const COMMUNITIES_DESCRIBED = 3
/** The agreement from which a column is worth a place in the headline. */
const CLEAR = 0.25
const MARK_AS_MISSING = 'mark it as missing in the import settings'

/** The whole finding: what the summary says, and how the result stands to the other columns. */
export function runFinding(dataset: Dataset, run: Run): RunFinding {
  const { summary } = run
  const isDivided = summary.after.sizes.length > 1
  const match = isDivided ? bestMatch(dataset, run, 'after') : null
  const appeared = match && match.after >= CLEAR && match.after > match.before ? match : undefined
  const sentences = isDivided
    ? [describeMatch(dataset, run, match), match && describeMakeUp(dataset, run, match.column)]
    : []
  return {
    ...describeFinding(summary, { appeared, sentences }),
    warnings: [
      ...summary.warnings,
      ...suspectCodeWarnings(dataset, summary.options, MARK_AS_MISSING),
    ],
    match,
  }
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

function describeMakeUp(dataset: Dataset, run: Run, column: string): string | null {
  const count = Math.min(COMMUNITIES_EXAMINED, run.summary.after.sizes.length)
  const parts = majorities(run.community, count, comparedFactor(dataset, run, column)).flatMap(
    (majority, k) =>
      majority
        ? `${communityTitle(run.names, k + 1)} is ${formatShare(majority.share, 1)} ${majority.label}`
        : [],
  )
  return parts.length ? `${parts.slice(0, COMMUNITIES_DESCRIBED).join('; ')}.` : null
}

/** For the columns that a run nets out or tests. `remedy` completes “If it means unknown, …”. */
export function suspectCodeWarnings(
  { columns }: Dataset,
  options: AnalysisOptions,
  remedy: string,
): string[] {
  const used = [...options.netOut, ...coordinateColumns(options), options.outcome]
  return columns.flatMap((column) => {
    const code = used.includes(column.name) && findSuspectCode(column)
    return code ? `${describeSuspectCode(column.name, code)} If it means “unknown”, ${remedy}.` : []
  })
}
