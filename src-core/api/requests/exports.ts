import { z } from 'zod'
import { exportOptions } from '../../export/options'
import { fileRef, job, runId } from './define'

export const exportRequests = {
  /** `notes` say where the file had to depart from the data. */
  exportRun: job<{ notes: string[] }>()({ runId, file: fileRef, options: exportOptions }),
  /** For what the window made itself, such as a picture of a chart. */
  saveFile: job<null>()({ file: fileRef, text: z.string(), encoding: z.enum(['utf8', 'base64']) }),
}
