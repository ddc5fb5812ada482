import { z } from 'zod'
import { exportOptions } from '../../export/options'
import { colouring } from '../../queries/appearance'
import { fileRef, job, query, runId } from './define'
import { places } from './layout'

export const exportRequests = {
  /** `notes` say where the file had to depart from the data. */
  exportRun: job<{ notes: string[] }>()({ runId, file: fileRef, options: exportOptions }),
  /**
   * The drawing as it stands, as the text of an SVG file. `mix` runs from 0, before netting out, to 1,
   * after. The `labelled` nodes are named, in that order, while there is room.
   */
  drawingFigure: query<string>()({
    runId: runId.optional(),
    colouring: colouring.optional(),
    mix: z.number().min(0).max(1),
    at: places.optional(),
    labelled: z.array(z.number().int().min(0)),
  }),
  /** For what the window made itself, such as a picture of a chart. */
  saveFile: job<null>()({ file: fileRef, text: z.string(), encoding: z.enum(['utf8', 'base64']) }),
}
