// What an analysis reports. All of it is small, plain JSON; per-node arrays stay in the engine.
import type { Problem } from './errors'
import type { AnalysisOptions, MethodName } from './options'
import type { OutcomeTest } from './outcome'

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

/** What sharing a level of one covariate does to a pair's links, given the communities. */
export interface Effect {
  covariate: string
  /** `difference`: added to the chance of a link (β). `ratio`: how many times likelier a link is. */
  scale: 'difference' | 'ratio'
  estimate: number
  /** A 95% interval. */
  low: number
  high: number
  /** For ratios: links between each two levels, over those expected without the effect. */
  levelMatrix: LabelledMatrix | null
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
  /** The method that ran; for `auto`, the one it chose. */
  method: MethodName
  /** Why `auto` chose that method, in a sentence; null when the user chose. */
  reason: string | null
  /** The communities found. Just one means that no community structure is left. */
  after: PartitionSummary
  /** The partition without netting out. */
  before: PartitionSummary
  covariate: { name: string; levels: string[]; sizes: number[]; missing: number } | null
  /** The additive effect on a link's probability; null unless the model is additive. */
  beta: number | null
  /** One for each covariate, from the refined and degree-corrected methods. */
  effects: Effect[]
  outcome: OutcomeTest | null
  nodes: { analysed: number; isolated: number; smallComponent: number; missingCovariate: number }
  /** One for each embedding that the run holds. */
  scree: Partial<Record<Stage, Scree>>
  selection: Selection | null
  /** Estimated link probabilities between blocks: the paper's B̂_Z, over the `before` partition. */
  blockMatrix: LabelledMatrix | null
  /** Links between the largest communities, over those that the covariate (and degrees) would give. */
  communityMatrix: LabelledMatrix | null
  /** Agreement with the `truth` column, over analysed nodes that have a value in it. */
  truth: Agreement | null
  warnings: string[]
  seconds: number
}

/** One method's row. A method that failed has a `problem` and no figures. */
export interface Comparison {
  method: MethodName
  /** What `auto` chose; null for the others. */
  chose: MethodName | null
  communities: number | null
  /** Agreement with the `truth` column. */
  ari: number | null
  nmi: number | null
  /** Agreement with the covariate. */
  covariateAri: number | null
  seconds: number | null
  warnings: string[]
  problem: Problem | null
}
