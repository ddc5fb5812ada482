import { z } from 'zod'
import { cohortSettings, type CohortMember } from '../../cohort/cohort'
import type { CohortOverview } from '../../cohort/survey'
import type { DatasetSummary } from '../../graph/summary'
import { fileRef, job } from './define'
import { namedSettings, sharedSettings } from './reading'

const inputs = {
  files: z.array(fileRef).min(1),
  tables: z.array(fileRef),
  /** A second network that all share. */
  second: fileRef.optional(),
  reading: sharedSettings.extend({ files: namedSettings }).prefault({}),
}

export const cohortRequests = {
  surveyCohort: job<CohortOverview>()(inputs),
  runCohort: job<CohortMember[]>()({ ...inputs, settings: cohortSettings, folder: fileRef }),
  openMember: job<DatasetSummary>()({ ...inputs, name: z.string() }),
  /** For a host whose user cannot see the folder. */
  zipFolder: job<null>()({ folder: fileRef, file: fileRef }),
}
