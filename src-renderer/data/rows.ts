// The rows of the Columns page, as they are written.
import { formatCount, formatValue, plural } from '@core/base/numbers'
import type { ColumnSummary } from '@core/graph/summary'
import type { Reading } from '@core/queries/attribute-ranking'
import { mixingOf, type Candidate } from '@core/queries/candidates'
import type { PairSetting } from '@core/queries/pair-setting'

export interface Row {
  label: string
  /** The column, unless the row is about several or about a second network. */
  column?: string
  /** What is netted out, unless it is the column's levels. */
  pair?: PairSetting
  values: string
  levels: string
  missing: number
  score?: number
  /** Why it cannot be netted out. */
  apart?: string
  /** For a column of numbers that can be read in more than one way. */
  reading?: Reading
}

const SET_APART = { levels: undefined, identifier: 'An id or a name', constant: 'Does not vary' }

const formatBound = (bound: number) =>
  Number.isInteger(bound) ? String(bound) : formatValue(bound, 4)

/** All that is known of a column before it is measured. */
export const plainRow = ({ name, range, levels, missing }: ColumnSummary): Row => ({
  label: name,
  column: name,
  values: range ? `${formatBound(range.min)} to ${formatBound(range.max)}` : 'Categories',
  levels: formatCount(levels),
  missing,
})

function describePair(pair: PairSetting): string {
  if ('network' in pair) return 'Second network'
  return pair.distance.globe ? pair.distance.columns.join(', ') : 'Coordinates'
}

/** `summary` is that of the candidate's column. */
export function candidateRow(candidate: Candidate, summary?: ColumnSummary): Row {
  const { label, column, pair, reading } = candidate
  const score = mixingOf(candidate)?.assortativity
  if (pair) {
    const { choice, missing } = pair
    const row = { label, pair: choice, score, missing, reading, levels: '' }
    return summary ? { ...plainRow(summary), ...row } : { ...row, values: describePair(choice) }
  }
  return {
    ...plainRow(summary!),
    ...(column.binning && { levels: plural(column.levels, 'range') }),
    reading,
    score,
    apart: SET_APART[column.use],
  }
}
