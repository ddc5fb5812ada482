import { textOf, withRemedy, type Remediable } from '../base/caution'
import type { Offers } from '../graph/summary'
import type { AnalysisOptions } from '../methods/options'
import { denseWeightsNote, oneWayNote } from './network-notes'

/** Direction or weights that the settings leave unused, though they look as if they matter. */
export function unusedCautions(offers: Offers, options: AnalysisOptions): Remediable[] {
  const { edges, oneWay, suggestsDirection, structureInWeights, weight } = offers
  const cautions = []
  if (suggestsDirection && !options.directed) {
    cautions.push(
      withRemedy(
        oneWayNote(oneWay! / edges),
        { kind: 'direction', directed: true },
        'Keep the direction (in the command, --directed) if it means something here.',
      ),
    )
  }
  if (structureInWeights && weight !== null && options.weight === undefined) {
    cautions.push(
      withRemedy(
        denseWeightsNote(weight, false),
        { kind: 'weights', weight },
        `Turn them on (in the command, --weight ${weight}).`,
      ),
    )
  }
  return cautions
}

export const unusedWarnings = (offers: Offers, options: AnalysisOptions) =>
  unusedCautions(offers, options).map(textOf)
