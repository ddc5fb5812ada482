import { z } from 'zod'
import type { AttributeRanking } from '../../queries/attribute-ranking'
import type { Flow } from '../../queries/flow'
import type { Histogram } from '../../queries/histogram'
import { distanceChoice } from '../../queries/pair-setting'
import type { PairStrength } from '../../queries/pair-strength'
import type { Overview } from '../../wording/overview'
import type { RunFinding } from '../../wording/run-finding'
import { query, runId } from './define'

export const findingRequests = {
  columnRanking: query<AttributeRanking>()({}),
  distanceStrength: query<PairStrength>()({ distance: distanceChoice }),
  histogram: query<Histogram>()({
    column: z.string(),
    quantiles: z.number().int().min(2).max(100).optional(),
  }),
  finding: query<RunFinding>()({ runId }),
  /** By community number less one; null unless the run tested a numeric outcome with a covariate. */
  predictedMeans: query<number[] | null>()({ runId }),
  flow: query<Flow>()({ runId }),
  overview: query<Overview>()({ runId }),
}
