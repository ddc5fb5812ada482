// The rows of the Columns page, as they are written.
import { formatCount, formatValue, plural } from '@core/base/numbers'
import type { ColumnSummary } from '@core/graph/summary'
import { mixingOf, type Candidate, type Reading } from '@core/queries/candidates'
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
  /** The other way to read the column. */
  other?: { reading: Reading; label: string }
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
  const { label, column, pair } = candidate
  const score = mixingOf(candidate)?.assortativity
  if (pair) {
    const { choice, missing } = pair
    const row = { label, pair: choice, score, missing, levels: '' }
    if (!summary) return { ...row, values: describePair(choice) }
    const other = column?.binning && !column.asCodes ? 'Cut into ranges' : 'Treat as codes'
    return { ...plainRow(summary), ...row, other: { reading: 'levels', label: other } }
  }
  return {
    ...plainRow(summary!),
    ...(column.binning && { levels: plural(column.levels, 'range') }),
    ...(column.difference && { other: { reading: 'measure', label: 'Treat as a measure' } }),
    score,
    apart: SET_APART[column.use],
  }
}
