// The distance and the second network that settings ask to net out, and what they are called.
import type { AnalysisOptions } from '../methods/options'

export interface PairChoice {
  /** As in “distance in x, y” or “difference in age”, or the second network’s. Names its effect too. */
  name: string
  kind: 'distance' | 'links'
  /** What follows a distance in a sentence: “km” or “units of x, y, z”. Empty for links. */
  unit: string
  /** Those that hold the coordinates. */
  columns: string[]
}

export type PairOptions = Pick<AnalysisOptions, 'netOutDistance' | 'netOutPlace' | 'netOutLinks'>

export const GLOBE_UNIT = 'km'

export const coordinateColumns = ({ netOutDistance, netOutPlace }: PairOptions) =>
  netOutDistance ?? netOutPlace ?? []

export function distanceLabel({ columns, globe }: { columns: string[]; globe: boolean }): string {
  if (globe) return 'distance on the globe'
  return `${columns.length > 1 ? 'distance' : 'difference'} in ${columns.join(', ')}`
}

export function pairChoices(options: PairOptions): PairChoice[] {
  const columns = coordinateColumns(options)
  const choices: PairChoice[] = []
  if (options.netOutDistance || options.netOutPlace) {
    const globe = !options.netOutDistance
    const unit = globe ? GLOBE_UNIT : `units of ${columns.join(', ')}`
    choices.push({ name: distanceLabel({ columns, globe }), kind: 'distance', unit, columns })
  }
  if (options.netOutLinks !== undefined) {
    choices.push({ name: options.netOutLinks, kind: 'links', unit: '', columns: [] })
  }
  return choices
}

/** Everything that the settings ask to net out: columns first. */
export const nettedNames = (options: PairOptions & Pick<AnalysisOptions, 'netOut'>) => [
  ...new Set(options.netOut),
  ...pairChoices(options).map(({ name }) => name),
]
