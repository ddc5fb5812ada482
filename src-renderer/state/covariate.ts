import { thousandsCommaIn } from '@core/base/numbers'
import { binning, MOST_PLAIN_VALUES, type Binning } from '@core/graph/binning'
import type { ColumnSummary } from '@core/graph/summary'
import type { ColumnStrength } from '@core/queries/column-ranking'
import { toNumbers, type Parsed } from './fields'

/** A covariate as the user is editing it. */
export interface CovariateDraft {
  column: string
  mode: 'values' | 'cuts' | 'quantiles'
  cuts: string
  quantiles: string
  /** Whether the engine objects to these levels as a covariate's. */
  refused?: boolean
}

/** Starts from the levels that the column was ranked by, once those are known. */
export function draftFor(
  column: ColumnSummary,
  published?: Binning,
  strength?: ColumnStrength,
): CovariateDraft {
  const bins = published ?? strength?.binning
  if (bins || strength?.use === 'levels') return restoreDraft(column.name, bins ? [bins] : [])
  const needsBins = column.kind === 'numeric' && column.levels > MOST_PLAIN_VALUES
  return { column: column.name, mode: needsBins ? 'quantiles' : 'values', cuts: '', quantiles: '2' }
}

export function restoreDraft(column: string, bins: Binning[]): CovariateDraft {
  const draft: CovariateDraft = { column, mode: 'values', cuts: '', quantiles: '2' }
  const bin = bins.find((each) => each.column === column)
  if (!bin) return draft
  return 'cuts' in bin
    ? { ...draft, mode: 'cuts', cuts: bin.cuts.join(', ') }
    : { ...draft, mode: 'quantiles', quantiles: String(bin.quantiles) }
}

export function parseBinning({
  column,
  mode,
  cuts,
  quantiles,
}: CovariateDraft): Parsed<Binning | undefined> {
  if (mode === 'values') return { value: undefined }
  if (mode === 'quantiles') {
    const { data } = binning.safeParse({ column, quantiles: Number(quantiles) })
    return data ? { value: data } : { error: 'Enter a whole number from 2 to 100.' }
  }
  const error = thousandsCommaIn(cuts)
  if (error) return { error }
  const { data } = binning.safeParse({ column, cuts: toNumbers(cuts) })
  return data ? { value: data } : { error: 'Enter one or more numbers, separated by commas.' }
}
