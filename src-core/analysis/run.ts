import type { Stage } from '../base/results'
import type { Embedding } from '../methods/method'
import type { RunNames } from './names'
import type { RunSummary, ScaleSummary } from './summary'

/** Why a node has no community, by its code in `Run.leftOut`. */
export const LEFT_OUT_REASONS = ['', 'isolated', 'small component', 'missing covariate'] as const

export interface RunScale extends Pick<Run, 'community' | 'confidence'> {
  /** The outcome test is slow, so it is absent until the scale is first shown. */
  summary: Omit<ScaleSummary, 'outcome'> & Partial<ScaleSummary>
  /** The user's names for its communities. */
  names: string[]
}

/**
 * A finished analysis, at its current scale: `summary`, `names`, `community` and `confidence` repeat
 * what one of `scales` holds. Every array has an entry for each node of the data set.
 */
export interface Run {
  summary: RunSummary
  names: RunNames
  /** From coarse to fine. */
  scales: RunScale[]
  /** From 1 by falling size; 0 for a node left out. */
  community: Int32Array
  /** The same, without netting out. */
  before: Int32Array
  /** From 0 to 1; NaN for a node left out. */
  confidence: Float32Array
  leftOut: Uint8Array
  /** At least one is present. NaN for a node left out. */
  embeddings: Partial<Record<Stage, Embedding>>
}

export interface RunRecord {
  id: number
  /** From 1 for each data set, and kept when an earlier run is deleted. */
  number: number
  names: RunNames
  summary: RunSummary
}
