import { z } from 'zod'
import { cohortSettings, type CohortMember } from '../cohort'
import type { ColumnSummary, DatasetSummary } from '../data'
import { fileRef, job } from './define'

const inputs = { files: z.array(fileRef).min(1), tables: z.array(fileRef) }

export interface CohortOverview {
  networks: string[]
  /** Those that every network shares. */
  tables: string[]
  /** Of the first networks that can be read. */
  columns: ColumnSummary[]
  weight: string | null
}

export const cohortRequests = {
  surveyCohort: job<CohortOverview>()(inputs),
  runCohort: job<CohortMember[]>()({ ...inputs, settings: cohortSettings, folder: fileRef }),
  openMember: job<DatasetSummary>()({ ...inputs, name: z.string() }),
  /** For a host whose user cannot see the folder. */
  zipFolder: job<null>()({ folder: fileRef, file: fileRef }),
}
