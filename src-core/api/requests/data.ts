import { z } from 'zod'
import type { FilePreview } from '../../formats/glimpse'
import { binning } from '../../graph/binning'
import type { DatasetSummary } from '../../graph/summary'
import { analysisOptions } from '../../methods/options'
import { EXAMPLES, type ExampleName } from '../../theory/example-list'
import { fileRef, job, query } from './define'
import { namedSettings, sharedSettings } from './reading'

/** A file may be a folder or an archive. */
const files = { files: z.array(fileRef).min(1), settings: namedSettings }
const shared = sharedSettings.optional()

export const dataRequests = {
  /** Replaces the loaded data, and its runs, only if the read succeeds. */
  open: job<DatasetSummary>()({
    ...files,
    shared,
    /** When given, `files` hold the network. Otherwise the engine tells which file is which. */
    tables: z.array(fileRef).optional(),
    /** The analysis that follows at once, whose threads can start during the read. */
    upcoming: analysisOptions.pick({ threads: true }).optional(),
  }),
  addTables: job<DatasetSummary>()({ ...files, shared }),
  /** Adds a second network on the same ids, to be netted out. It comes last in `otherNetworks`. */
  addNetwork: job<DatasetSummary>()({ file: fileRef }),
  /** Reads only the start of each file. With `tablesOnly`, as `addTables` would take them. */
  preview: job<FilePreview[]>()({ ...files, tablesOnly: z.boolean().default(false) }),
  openExample: job<DatasetSummary>()({ name: z.enum(Object.keys(EXAMPLES) as [ExampleName]) }),
  close: job<null>()({}),
  dataset: query<DatasetSummary | null>()({}),
  /** The levels a column would have as a covariate, and why it cannot be one, if so. */
  levels: query<{ levels: string[]; sizes: number[]; missing: number; objection: string | null }>()(
    { column: z.string(), binning: binning.optional() },
  ),
}
