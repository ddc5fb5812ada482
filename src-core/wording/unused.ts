// For the command and for cohorts, where no control is there to show what a network offers.
import type { DatasetSummary } from '../graph/summary'
import type { AnalysisOptions } from '../methods/options'
import { denseWeightsNote, oneWayNote } from './network-notes'

type Offers = Pick<
  DatasetSummary,
  'edges' | 'oneWay' | 'suggestsDirection' | 'structureInWeights' | 'weight'
>

/** Direction or weights that the settings leave unused, though they look as if they matter. */
export function unusedWarnings(offers: Offers, options: AnalysisOptions): string[] {
  const { edges, oneWay, suggestsDirection, structureInWeights, weight } = offers
  const warnings = []
  if (suggestsDirection && !options.directed) {
    warnings.push(
      `${oneWayNote(oneWay! / edges)} Keep the direction (in the command, --directed) if it means something here.`,
    )
  }
  if (structureInWeights && weight !== null && options.weight === undefined) {
    warnings.push(
      `${denseWeightsNote(weight, false)} Turn them on (in the command, --weight ${weight}).`,
    )
  }
  return warnings
}
