import type { exportRequests } from '@core/api/requests/exports'
import { exportRun } from '@core/export'
import type { Handlers } from '../handler'

export const exportHandlers: Handlers<typeof exportRequests> = {
  exportRun({ runId, file, options }, session, job) {
    const writing = job.part(0, 1, `Writing ${file.name}`)
    const { pieces, notes } = exportRun(
      session.requireDataset(),
      session.requireRun(runId),
      options,
      writing,
    )
    session.files.write(file, pieces)
    return { notes: [...notes] }
  },

  saveFile({ file, text, encoding }, session) {
    session.files.write(file, [Buffer.from(text, encoding)])
    return null
  },
}
