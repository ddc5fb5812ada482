import type { exportRequests } from '@core/api/requests/exports'
import { usageError } from '@core/base/errors'
import { exportRun } from '@core/export'
import { drawView } from '@core/export/figures/drawing'
import { drawingAt } from '@core/layout/places'
import type { Handlers } from '../handler'

export const exportHandlers: Handlers<typeof exportRequests> = {
  exportRun({ runId, file, options }, session, job) {
    const writing = job.part(0, 1, `Writing ${file.name}`)
    const { pieces, notes } = exportRun(
      session.requireDataset(),
      session.requireRun(runId),
      options,
      writing,
      (part) => session.finishedDrawing(runId, part),
    )
    session.files.write(file, pieces)
    return { notes: [...notes] }
  },

  drawingFigure({ runId, at, ...view }, session) {
    const dataset = session.requireDataset()
    const run = runId === undefined ? undefined : session.requireRun(runId)
    const drawing = at ? drawingAt(dataset, at) : session.presentDrawing(runId)
    if (!drawing) throw usageError('The network is not drawn yet.', 'Save it once it appears.')
    return drawView(dataset, run, drawing, { ...view, placedBy: at?.columns }).svg.text
  },

  saveFile({ file, text, encoding }, session) {
    session.files.write(file, [Buffer.from(text, encoding)])
    return null
  },
}
