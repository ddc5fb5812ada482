import type { SharedSettings } from '@core/api/requests/reading'
import type { FileSettings } from '@core/graph/file-settings'
import type { ImportReport } from '@core/graph/import-report'

/** Neither what a file is for nor which of a stack's matrices was opened carries over to others. */
const transferable = (settings?: FileSettings): FileSettings => ({
  ...settings,
  role: undefined,
  subject: undefined,
})

/** Reads a cohort's networks and tables as those of a data set were read. */
export function readingLike({ origins = [] }: ImportReport): SharedSettings {
  const settingsOf = (wanted: string) => origins.find(({ role }) => role === wanted)?.settings
  return { network: transferable(settingsOf('network')), tables: transferable(settingsOf('table')) }
}
