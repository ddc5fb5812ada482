// All that could be netted out, in one order.
import type { AttributeRanking, AttributeStrength, Reading } from './attribute-ranking'
import { isSameDistance, pairLabel } from './pair-setting'
import type { PairStrength } from './pair-strength'

export type Candidate = { label: string; reading?: Reading } & (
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

function readAs(column: AttributeStrength, reading?: Reading): Candidate {
  const { name, difference, asCodes } = column
  if (reading === 'measure' && difference) {
    return { label: pairLabel(difference.choice), reading, column, pair: difference }
  }
  const isUncut = reading === 'codes' && asCodes
  return {
    label: name,
    reading,
    column: isUncut ? { ...column, ...asCodes, binning: undefined } : column,
  }
}

export const readingsOf = ({ difference, binning, asCodes }: AttributeStrength): Reading[] =>
  difference
    ? (['measure', 'codes', 'ranges'] as const).filter(
        (reading) => ({ measure: true, codes: !binning || asCodes, ranges: binning })[reading],
      )
    : []

/** The strongest first. `readings` overrule the engine's, and `picked` was put together by hand. */
export function rankCandidates(
  ranking: AttributeRanking,
  readings = new Map<string, Reading>(),
  picked?: PairStrength | null,
): Candidate[] {
  const distanceOf = ({ choice }: PairStrength) => ('distance' in choice ? choice.distance : null)
  const coordinates = ranking.pairs.flatMap((pair) => distanceOf(pair)?.columns ?? [])
  const asPair = (pair: PairStrength): Candidate => ({ label: pairLabel(pair.choice), pair })
  const listed = [
    ...ranking.pairs.map(asPair),
    ...ranking.columns
      .filter(({ name }) => !coordinates.includes(name))
      .map((column) => readAs(column, readings.get(column.name) ?? column.reading)),
  ]
  const isNew =
    picked &&
    !listed.some(({ pair }) => pair && isSameDistance(distanceOf(pair), distanceOf(picked)))
  return [...listed, ...(isNew ? [asPair(picked)] : [])].sort((a, b) => strength(b) - strength(a))
}
