// What a drawing's controls offer.
import type { RunSummary } from '@core/analysis/summary'
import type { ColumnSummary } from '@core/graph/summary'
import type { Colouring } from '@core/queries/appearance'
import { findCoordinates } from '@core/queries/coordinates'
import { distanceIn, isSameDistance } from '@core/queries/pair-setting'
import { coordinateColumns, nettedOut } from '@core/wording/methods'
import type { Places } from './store'

const MOST_COVARIATES = 3
const VIEWS = [
  ['xy', 0, 1],
  ['xz', 0, 2],
  ['yz', 1, 2],
] as const

/** The colourings that show what a run netted out. A second network shows in the groups it made. */
export function covariateColourings(summary: RunSummary): Colouring[] {
  if (!nettedOut(summary)) return []
  const { options } = summary
  const columns = [...new Set([...options.netOut, ...coordinateColumns(options)])]
  if (!columns.length) return [{ by: 'before' }]
  return columns.slice(0, MOST_COVARIATES).map((column) => ({
    by: options.bins.some((bin) => bin.column === column) ? 'covariate' : 'column',
    column,
  }))
}

/** The ways in which nodes can stand at their places. */
export function placeChoices(columns: ColumnSummary[], summary?: RunSummary) {
  const found = findCoordinates(columns)
  const netted = summary ? distanceIn(summary.options) : null
  if (netted && netted.columns.length > 1 && !found.some((set) => isSameDistance(set, netted))) {
    found.push(netted)
  }
  return found.flatMap((set): { label: string; at: Places }[] => {
    const names = set.columns
    if (set.globe) return [{ label: `Map (${names.join(', ')})`, at: set }]
    if (names.length === 2) return [{ label: names.join(' and '), at: set }]
    return VIEWS.map(([view, a, b]) => ({
      label: `${names[a]} and ${names[b]}`,
      at: { ...set, view },
    }))
  })
}
