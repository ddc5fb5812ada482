import { z } from 'zod'
import { analysisOptions } from '../options'
import type { Agreement, Comparison, RunSummary } from '../results'
import { job, query, runId } from './define'

const name = z.string().max(200)

/** What the user calls a run and its communities, by number from 1. An empty text is no name. */
export const runNames = z.strictObject({ run: name, communities: z.array(name) })
export type RunNames = z.infer<typeof runNames>

export interface RunRecord {
  id: number
  names: RunNames
  summary: RunSummary
}

export interface RunComparison extends Agreement {
  nodes: number
  /** The nodes in each of the first run's largest communities and each of the second's. */
  shared: number[][]
}

export const runRequests = {
  analyze: job<RunRecord>()({ options: analysisOptions }),
  runs: query<RunRecord[]>()({}),
  compareRuns: query<RunComparison>()({ first: runId, second: runId }),
  compareMethods: job<Comparison[]>()({ options: analysisOptions }),
  nameRun: job<RunRecord[]>()({ runId, names: runNames }),
  /** A deleted run can be brought back until the data is closed. */
  deleteRun: job<RunRecord[]>()({ runId, deleted: z.boolean() }),
}
