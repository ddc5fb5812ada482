import { z } from 'zod'
import { fileSettings } from '../../graph/file-settings'

/** Corrections for single files, by the names that `preview` gives. */
export const namedSettings = z
  .array(z.strictObject({ name: z.string(), settings: fileSettings }))
  .default([])

/** Corrections for whichever file turns out to be a network, and for every node table. */
export const sharedSettings = z.strictObject({
  network: fileSettings.default({}),
  tables: fileSettings.default({}),
})

export type SharedSettings = z.output<typeof sharedSettings>
