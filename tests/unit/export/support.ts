import { Job } from '@core/base/job'
import { exportRun } from '@core/export'
import { exportOptions } from '@core/export/options'

export const joined = (pieces) => Buffer.concat([...pieces].map((piece) => Buffer.from(piece)))

/** With a `drawing`, none is computed. */
export function exported(dataset, run, options, drawing?) {
  const { pieces, notes } = exportRun(
    dataset,
    run,
    exportOptions.parse(options),
    new Job(),
    drawing && (() => drawing),
  )
  const bytes = joined(pieces)
  return { bytes, text: bytes.toString(), notes: [...notes] }
}
