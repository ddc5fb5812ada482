import { z } from 'zod'
import type { ColumnRanking } from '../../queries/column-ranking'
import type { Flow } from '../../queries/flow'
import type { Histogram } from '../../queries/histogram'
import type { RunFinding } from '../../wording/run-finding'
import { query, runId } from './define'

export const findingRequests = {
  columnRanking: query<ColumnRanking>()({}),
  histogram: query<Histogram>()({
    column: z.string(),
    quantiles: z.number().int().min(2).max(100).optional(),
  }),
  finding: query<RunFinding>()({ runId }),
  /** By community number less one; null unless the run tested a numeric outcome with a covariate. */
  predictedMeans: query<number[] | null>()({ runId }),
  flow: query<Flow>()({ runId }),
}
