import type { Job } from '../api/job'
import type { AnalysisOptions, MethodName } from '../api/options'
import type { Effect, LabelledMatrix, Scree, Selection, Stage } from '../api/results'
import type { Factor } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import type { Random } from '../theory/random'
import type { Step } from './memory'
import type { Embedding } from './run'

/** What a method is given: the nodes being analysed, renumbered from 0, and never the truth. */
export interface Task {
  /** On the heap, with no isolated node. It has weights only if they were asked for. */
  graph: Graph
  /** The columns to net out. Every node has a level, and every level a node. */
  covariates: Factor[]
  /** Their combinations; a single level when there are none. */
  covariate: Factor
  options: Omit<AnalysisOptions, 'truth'>
  random: Random
  /** For steps that depend on the covariates. */
  step: Step
  /** For those that do not. */
  plainStep: Step
  warn(message: string): void
}

export interface Embedded {
  points: Embedding
  scree: Scree
}

/** What a method returns. Labels count from 0, in any order. */
export interface Finding {
  labels: Int32Array
  confidence: Float32Array
  /** Without netting out; the same as `labels` for a method that nets nothing out. */
  before: Int32Array
  embeddings: Partial<Record<Stage, Embedded>>
  selection?: Selection
  /** Indexed by the labels of `before`. */
  blockMatrix?: number[][]
  beta?: number
  effects?: Effect[]
  /** Over the communities by falling size. */
  communityMatrix?: LabelledMatrix
  /** Set by a method that hands over to another. */
  choice?: { method: MethodName; reason: string }
}

export type Method = (task: Task, job: Job) => Finding
