import type { DatasetSummary } from '../../graph/summary'
import type { Prediction } from '../../queries/prediction'
import {
  modelSettings,
  simulationSettings,
  sweepSettings,
  type ChernoffResult,
  type SweepPoint,
} from '../../theory/lab'
import { mapRequest, type RatioMap } from '../../theory/maps'
import { fileRef, job, query, runId } from './define'

export const labRequests = {
  chernoff: query<ChernoffResult>()({ settings: modelSettings }),
  ratioMap: query<RatioMap>()(mapRequest.shape),
  prediction: query<Prediction | null>()({ runId }),
  openSimulation: job<DatasetSummary>()({ settings: simulationSettings }),
  /** A zip of edges.csv and nodes.csv. */
  saveSimulation: job<null>()({ settings: simulationSettings, file: fileRef }),
  sweep: job<SweepPoint[]>()({ settings: simulationSettings, plan: sweepSettings }),
}
