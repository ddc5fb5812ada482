import { z } from 'zod'
import type { DatasetSummary } from '../data'
import {
  modelSettings,
  simulationSettings,
  sweepSettings,
  type ChernoffResult,
  type SweepPoint,
} from '../lab'
import { fileRef, job, query, runId } from './define'

const mapRequest = z.strictObject({
  model: z.enum(['rank-one', 'homogeneous']),
  /** p or b, above which q or a then varies. */
  base: z.number().min(0.01).max(0.95),
  communities: z.number().int().min(2).max(100),
})
export type MapRequest = z.infer<typeof mapRequest>

export interface RatioMap {
  xs: number[]
  betas: number[]
  /** A row for each β. NaN where a probability would pass 1. */
  ratios: number[][]
  /** Segments along which the ratio is 1. */
  contour: number[][][]
}

export interface Prediction extends ChernoffResult {
  /** For each community, an outline that should hold 95% of it in the first two netted dimensions. */
  ellipses: number[][][]
}

export const labRequests = {
  chernoff: query<ChernoffResult>()({ settings: modelSettings }),
  ratioMap: query<RatioMap>()(mapRequest.shape),
  prediction: query<Prediction | null>()({ runId }),
  openSimulation: job<DatasetSummary>()({ settings: simulationSettings }),
  /** A zip of edges.csv and nodes.csv. */
  saveSimulation: job<null>()({ settings: simulationSettings, file: fileRef }),
  sweep: job<SweepPoint[]>()({ settings: simulationSettings, plan: sweepSettings }),
}
