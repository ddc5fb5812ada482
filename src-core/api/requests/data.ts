import { z } from 'zod'
import type { DatasetSummary } from '../data'
import { EXAMPLES, type ExampleName } from '../examples'
import { binning } from '../options'
import { fileRef, job, query } from './define'

export const dataRequests = {
  /** Replaces the loaded data, and its runs, only if the read succeeds. */
  open: job<DatasetSummary>()({ files: z.array(fileRef).min(1) }),
  addTables: job<DatasetSummary>()({ files: z.array(fileRef).min(1) }),
  openExample: job<DatasetSummary>()({ name: z.enum(Object.keys(EXAMPLES) as [ExampleName]) }),
  close: job<null>()({}),
  dataset: query<DatasetSummary | null>()({}),
  /** The levels a column would have as a covariate, and why it cannot be one, if so. */
  levels: query<{ levels: string[]; sizes: number[]; missing: number; objection: string | null }>()(
    { column: z.string(), binning: binning.optional() },
  ),
}
