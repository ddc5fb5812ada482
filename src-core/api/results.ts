// What an analysis reports. All of it is small, plain JSON; per-node arrays stay in the engine.
import type { AnalysisOptions, MethodName } from './options'

export interface Agreement {
  ari: number
  nmi: number
}

export interface Scree {
  /** Signed, by falling magnitude. */
  eigenvalues: number[]
  /** How many eigenvalues lie before the first Zhu–Ghodsi elbow. */
  elbow: number
  /** How many coordinates were kept. */
  dimension: number
}

/** Scores of the candidate counts, one series per model family. Higher is better. */
export interface Selection {
  criterion: string
  candidates: { count: number; family: string; score: number }[]
  chosen: { count: number; family: string }
}

/** A square matrix with the same labels on both axes. */
export interface LabelledMatrix {
  labels: string[]
  values: number[][]
}

/** `raw` is before netting out and `netted` after. */
export type Stage = 'raw' | 'netted'

export interface PartitionSummary {
  /** Entry k − 1 is the size of community k; sizes fall. */
  sizes: number[]
  /** How closely the partition follows the covariate; null when there is none. */
  followsCovariate: Agreement | null
}

export interface RunSummary {
  options: AnalysisOptions
  method: MethodName
  /** The communities found. */
  after: PartitionSummary
  /** The partition without netting out. */
  before: PartitionSummary
  covariate: { name: string; levels: string[]; sizes: number[]; missing: number } | null
  /** The additive effect on a link's probability; null unless the model is additive. */
  beta: number | null
  nodes: { analysed: number; isolated: number; smallComponent: number; missingCovariate: number }
  /** One for each embedding that the run holds. */
  scree: Partial<Record<Stage, Scree>>
  selection: Selection | null
  /** Estimated link probabilities between blocks: the paper's B̂_Z, over the `before` partition. */
  blockMatrix: LabelledMatrix | null
  /** Agreement with the `truth` column, over analysed nodes that have a value in it. */
  truth: Agreement | null
  warnings: string[]
  seconds: number
}
