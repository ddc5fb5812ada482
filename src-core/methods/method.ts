import type { Caution } from '../base/caution'
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import type {
  CountScores,
  Effect,
  Evidence,
  LabelledMatrix,
  Scree,
  Stability,
  Stage,
} from '../base/results'
import type { Factor, PairCovariate } from '../graph/dataset'
import type { Arcs, Graph } from '../graph/graph'
import type { MethodName } from './descriptors'
import type { Step } from './memory'
import type { AnalysisOptions } from './options'

/** Coordinate c of point i is `embedding[c][i]`. */
export type Embedding = Float32Array[]

/** What a method is given: the nodes being analysed, renumbered from 0, and never the truth. */
export interface Task {
  /** On the heap, with no isolated node. It has weights only if they were asked for. */
  graph: Graph
  /** The same edges with their direction, if that was asked for. On the heap. */
  arcs?: Arcs
  /** At most one distance and one second network to net out, off the heap. */
  pairCovariates?: PairCovariate[]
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
  warn(caution: Caution): void
}

export interface Embedded {
  points: Embedding
  scree: Scree
}

/** One division of the nodes. Labels count from 0, in any order. */
export interface Scale {
  labels: Int32Array
  confidence: Float32Array
  /** When absent, the analysis asks `evidenceFor`. */
  evidence?: Evidence
  /** By label. Absent for a single fit. */
  stability?: Stability
  /** Over the communities by falling size. */
  communityMatrix?: LabelledMatrix
}

/** What a method returns. */
export interface Fit {
  /** Nested, from coarse to fine; at least one. */
  scales: Scale[]
  /** The index of the best supported. */
  lead: number
  /** Without netting out; the scale's own `labels` for a method that nets nothing out. */
  before: Int32Array
  /** `before`, if it is well supported, cannot be told from the covariate, and went with it. */
  removed?: Int32Array
  /** Whether a longer search might have found more. */
  cutShort?: boolean
  embeddings: Partial<Record<Stage, Embedded>>
  selection?: CountScores
  /** Indexed by the labels of `before`. */
  blockMatrix?: number[][]
  beta?: number
  /** Given the leading scale's communities. */
  effects?: Effect[]
  /** Set by a method that hands over to another. */
  choice?: { method: MethodName; reason: string }
}

export type Method = (task: Task, job: Job) => Fit

/** For a method that divides the nodes in just one way. */
export const oneScale = ({ labels, confidence }: Scale): Pick<Fit, 'scales' | 'lead'> => ({
  scales: [{ labels, confidence }],
  lead: 0,
})
