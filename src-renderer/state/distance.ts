import type { DistanceChoice } from '@core/queries/pair-setting'

/** A distance as the user is picking it: an empty name is a menu still at “None”. */
export type DistanceDraft = DistanceChoice | null

/** Null for none, and while there are too few columns. */
export function parseDistance(draft: DistanceDraft): DistanceChoice | null {
  if (!draft) return null
  const columns = draft.columns.filter(Boolean)
  return columns.length >= (draft.globe ? 2 : 1) ? { columns, globe: draft.globe } : null
}

export const isUnfinished = (draft: DistanceDraft) => draft !== null && !parseDistance(draft)
