import { analysisOptions } from '../options'
import type { RunSummary } from '../results'
import { fileRef, job, query, runId } from './define'

export interface RunRecord {
  id: number
  summary: RunSummary
}

export const runRequests = {
  analyze: job<RunRecord>()({ options: analysisOptions }),
  runs: query<RunRecord[]>()({}),
  exportAssignments: job<{ rows: number }>()({ runId, file: fileRef }),
}
