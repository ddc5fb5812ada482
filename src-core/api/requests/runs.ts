import { z } from 'zod'
import type { Comparison } from '../../analysis/compare'
import { runNames } from '../../analysis/names'
import type { RunRecord } from '../../analysis/run'
import { analysisOptions } from '../../methods/options'
import type { RunComparison } from '../../queries/compare-runs'
import { job, query, runId } from './define'

export const runRequests = {
  analyze: job<RunRecord>()({ options: analysisOptions }),
  runs: query<RunRecord[]>()({}),
  compareRuns: query<RunComparison>()({ first: runId, second: runId }),
  compareMethods: job<Comparison[]>()({ options: analysisOptions }),
  nameRun: job<RunRecord[]>()({ runId, names: runNames }),
  /** A deleted run can be brought back until the data is closed. */
  deleteRun: job<RunRecord[]>()({ runId, deleted: z.boolean() }),
}
