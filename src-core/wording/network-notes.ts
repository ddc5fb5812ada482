// What is worth saying of a network's direction and weights. The host adds how to act on it.
import type { RunSummary } from '../analysis/summary'
import { formatShare } from '../base/numbers'

/** `share` is that of the linked pairs which are linked one way only. */
export const oneWayNote = (share: number) =>
  `${formatShare(share, 1)} of the linked pairs are linked one way only. Without direction, who links to whom is ignored.`

/** `used`: whether the weights are on. */
export const denseWeightsNote = (weight: string, used: boolean) =>
  `Nearly every pair of nodes is linked, so any structure is in the weights, “${weight}”, ${used ? 'which are therefore used' : 'which are not being used'}.`

/** Null for a run without weights, or from a project that did not record it. */
export const weightScaleNote = ({ weightScale }: RunSummary) => weightScale?.sentence ?? null

export const DIRECTED_MATRIX_NOTE = 'Links go from the row to the column.'
