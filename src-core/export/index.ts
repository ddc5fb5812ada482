import type { Run } from '../analysis/run'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import { drawingOf } from '../layout/drawing'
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

const needsDrawing = ({ format, figure, withLayout }: ExportOptions) =>
  format === 'svg' ? figure === 'drawing' : format === 'html' || withLayout

/**
 * The file is made as `pieces` is read, and `notes` is complete once it has been. A host that keeps
 * drawings gives its own `draw`.
 */
export function exportRun(
  dataset: Dataset,
  run: Run,
  options: ExportOptions,
  job: Job,
  draw = (part: Job) => drawingOf(dataset, run.summary.options, part),
) {
  const notes = new Set<string>()
  const drawing = needsDrawing(options) ? draw(job.part(0, 0.7, 'Drawing the network')) : undefined
  const writing = drawing ? job.part(0.7, 1) : job
  const context = { dataset, run, options, drawing, job: writing, notes }
  return { pieces: WRITERS[options.format](context), notes }
}
