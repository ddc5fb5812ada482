// The distance and the second network that settings ask to net out, and what they are called.
import type { AnalysisOptions } from '../methods/options'

export interface PairChoice {
  /** As in “distance in x, y, z”, or the second network’s; also the name of its effect. */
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

export function pairChoices(options: PairOptions): PairChoice[] {
  const columns = coordinateColumns(options)
  const listed = columns.join(', ')
  const choices: PairChoice[] = []
  if (options.netOutDistance) {
    const name = `distance in ${listed}`
    choices.push({ name, kind: 'distance', unit: `units of ${listed}`, columns })
  } else if (options.netOutPlace) {
    choices.push({ name: 'distance on the globe', kind: 'distance', unit: GLOBE_UNIT, columns })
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
