// What an analysis reports. All of it is small, plain JSON; per-node arrays stay in the engine.
import type { Agreement } from '../base/agreement'
import type { Remediable } from '../base/caution'
import type {
  CountScores,
  Effect,
  Evidence,
  LabelledMatrix,
  Scree,
  Stability,
  Stage,
} from '../base/results'
import type { MethodName } from '../methods/descriptors'
import type { AnalysisOptions } from '../methods/options'
import type { OutcomeTest } from './outcome/result'
import type { PairChoice } from './pair-choices'
import type { Scope } from './scope'

/** A distance or a second network that was netted out. Its counts are of analysed nodes. */
export interface PairSummary extends PairChoice {
  /** Those that lack a coordinate, or have no link in the second network. */
  missing: number
  /** Those that share their place with another. */
  tied: number
}

export interface PartitionSummary {
  /** Entry k − 1 is the size of community k; sizes fall. */
  sizes: number[]
  /** How closely the partition follows the columns netted out; null when there are none. */
  followsCovariate: Agreement | null
}

/** All that differs from one scale of a run to another. */
export interface ScaleSummary {
  /** The communities found. Just one means that no community structure is left. */
  after: PartitionSummary
  /**
   * Their adjusted Rand index with `before`. Given only where `followsCovariate` says little: with
   * pair covariates, or with many communities.
   */
  likeBefore?: number
  /** Null in a run from a version 1 project, which was never assessed. */
  evidence: Evidence | null
  /** Entry k − 1 of its `communities` is for community k. Null for a single fit. */
  stability: Stability | null
  /** Links between the largest communities, over those that the covariate (and degrees) would give. */
  communityMatrix: LabelledMatrix | null
  /** Agreement with the `truth` column, over analysed nodes that have a value in it. */
  truth: Agreement | null
  /** Null if none was asked for, or there is nothing to compare. */
  outcome: OutcomeTest | null
  warnings: string[]
}

/** A run, at its current scale. */
export interface RunSummary extends ScaleSummary {
  options: AnalysisOptions
  /** The method that ran; for `auto`, the one it chose. */
  method: MethodName
  /** Why `auto` chose that method, in a sentence; null when the user chose. */
  reason: string | null
  /** The partition without netting out. */
  before: PartitionSummary
  /** Whether `before` is well supported, cannot be told from the covariate, and went with it. */
  removed: boolean
  /** The warnings, of any scale, that can be acted on. Absent with none, and in older projects. */
  remedies?: Remediable[]
  /** The number of communities at each scale, from coarse to fine. */
  scales: number[]
  /** The current scale and the best supported one, counted from 1. */
  scale: number
  leadScale: number
  covariate: { name: string; levels: string[]; sizes: number[]; missing: number } | null
  /** Absent when there are none. */
  pairCovariates?: PairSummary[]
  /** The scale that the weights were put on, and why. Null without weights; absent in older projects. */
  weightScale?: Scope['weightScale']
  /** The additive effect on a link's probability; null unless the model is additive. */
  beta: number | null
  /** One for each covariate, from the default methods, given the best supported scale. */
  effects: Effect[]
  nodes: { analysed: number; isolated: number; smallComponent: number; missingCovariate: number }
  /** One for each embedding that the run holds. */
  scree: Partial<Record<Stage, Scree>>
  selection: CountScores | null
  /** Estimated link probabilities between blocks: the paper's B̂_Z, over the `before` partition. */
  blockMatrix: LabelledMatrix | null
  seconds: number
}
