// What can be netted out of a pair of nodes, beside sharing a level.
import { z } from 'zod'
import { distanceLabel } from '../analysis/pair-choices'
import type { AnalysisOptions } from '../methods/options'

/** On the globe, the columns are latitude and longitude. */
export const distanceChoice = z.strictObject({
  columns: z.array(z.string()).min(1).max(3),
  globe: z.boolean(),
})
export type DistanceChoice = z.infer<typeof distanceChoice>

export type PairSetting = { distance: DistanceChoice } | { network: string }

export const pairLabel = (choice: PairSetting) =>
  'distance' in choice ? distanceLabel(choice.distance) : `linked in ${choice.network}`

export const isSameDistance = (a: DistanceChoice | null, b: DistanceChoice | null) =>
  a?.globe === b?.globe && JSON.stringify(a?.columns) === JSON.stringify(b?.columns)

type DistanceOptions = Pick<AnalysisOptions, 'netOutDistance' | 'netOutPlace'>

export function distanceIn({ netOutDistance, netOutPlace }: DistanceOptions) {
  const columns = netOutPlace ?? netOutDistance
  return columns ? { columns: [...columns], globe: netOutPlace !== undefined } : null
}

export function distanceOptions(choice: DistanceChoice | null): DistanceOptions {
  if (!choice) return {}
  return choice.globe ? { netOutPlace: choice.columns } : { netOutDistance: choice.columns }
}
