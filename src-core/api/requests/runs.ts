import { z } from 'zod'
import type { Comparison } from '../../analysis/compare'
import { runNames } from '../../analysis/names'
import type { RunRecord } from '../../analysis/run'
import { METHOD_NAMES } from '../../methods/descriptors'
import { analysisOptions } from '../../methods/options'
import type { RunComparison } from '../../queries/compare-runs'
import { job, query, runId } from './define'

/** From 1, coarse to fine. */
const scale = z.number().int().min(1)

export const runRequests = {
  analyze: job<RunRecord>()({ options: analysisOptions }),
  runs: query<RunRecord[]>()({}),
  compareRuns: query<RunComparison>()({ first: runId, second: runId }),
  /** Of all methods, unless some are named. */
  compareMethods: job<Comparison[]>()({
    options: analysisOptions,
    methods: z.array(z.enum(METHOD_NAMES)).min(1).optional(),
  }),
  /** The communities named are those of `scale`, by default the current one. */
  nameRun: job<RunRecord[]>()({ runId, names: runNames, scale: scale.optional() }),
  /** Every later request about the run is answered at this scale. */
  showScale: job<RunRecord[]>()({ runId, scale }),
  /** A deleted run can be brought back until the data is closed. */
  deleteRun: job<RunRecord[]>()({ runId, deleted: z.boolean() }),
}
