// All that could be netted out, in one order.
import type { AttributeRanking, AttributeStrength } from './attribute-ranking'
import { distanceLabel, isSameDistance, pairLabel } from './pair-setting'
import type { PairStrength } from './pair-strength'

/** A measure is netted out as a difference; codes, such as dormitory numbers, as levels. */
export type Reading = 'measure' | 'levels'

export type Candidate = { label: string } & (
  | { column: AttributeStrength; pair?: undefined }
  /** `column` is the one that it is the difference in, if that can be read either way. */
  | { column?: AttributeStrength; pair: PairStrength }
)

export const mixingOf = ({ column, pair }: Candidate) => (pair ?? column).mixing

function strength(candidate: Candidate): number {
  if (!candidate.pair && candidate.column.use !== 'levels') return -2
  const mixing = mixingOf(candidate)
  return mixing ? Math.abs(mixing.assortativity) : -1
}

/** The strongest first. `readings` overrule the engine's, and `picked` was put together by hand. */
export function rankCandidates(
  ranking: AttributeRanking,
  readings: Record<string, Reading> = {},
  picked?: PairStrength | null,
): Candidate[] {
  const distanceOf = ({ choice }: PairStrength) => ('distance' in choice ? choice.distance : null)
  const coordinates = ranking.pairs.flatMap((pair) => distanceOf(pair)?.columns ?? [])
  const asPair = (pair: PairStrength): Candidate => ({ label: pairLabel(pair.choice), pair })
  const listed = [
    ...ranking.pairs.map(asPair),
    ...ranking.columns.flatMap((column): Candidate[] => {
      const { name, difference, isMeasure, asCodes } = column
      const reading = Object.hasOwn(readings, name) ? readings[name] : undefined
      if (coordinates.includes(name)) return []
      if (difference && (reading ? reading === 'measure' : isMeasure)) {
        return [
          { label: distanceLabel({ columns: [name], globe: false }), column, pair: difference },
        ]
      }
      return [
        {
          label: name,
          column: reading && asCodes ? { ...column, ...asCodes, binning: undefined } : column,
        },
      ]
    }),
  ]
  const isNew =
    picked &&
    !listed.some(({ pair }) => pair && isSameDistance(distanceOf(pair), distanceOf(picked)))
  return [...listed, ...(isNew ? [asPair(picked)] : [])].sort((a, b) => strength(b) - strength(a))
}
