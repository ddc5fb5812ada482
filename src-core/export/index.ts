import type { Run } from '../analysis/run'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import type { Export, Pieces } from './context'
import { writeCsv, writeTsv } from './delimited'
import { writeSvg } from './figures'
import { writeGexf } from './gexf'
import { writeGraphml } from './graphml'
import type { ExportFormat, ExportOptions } from './options'
import { writeReport } from './report'
import { writeXlsx } from './xlsx'

const WRITERS: Record<ExportFormat, (context: Export) => Pieces> = {
  csv: writeCsv,
  tsv: writeTsv,
  xlsx: writeXlsx,
  graphml: writeGraphml,
  gexf: writeGexf,
  html: writeReport,
  svg: writeSvg,
}

/** The file is made as `pieces` is read, and `notes` is complete once it has been. */
export function exportRun(dataset: Dataset, run: Run, options: ExportOptions, job: Job) {
  const notes = new Set<string>()
  return { pieces: WRITERS[options.format]({ dataset, run, options, job, notes }), notes }
}
