import type { Problem } from '@core/base/errors'
import type { FilePreview } from '@core/formats/glimpse'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { ImportDraft } from './import-draft'

export const useImports = defineStore('imports', () => ({
  /** What the dialog starts from; null while it is closed. */
  reviewing: shallowRef<ImportDraft | null>(null),
  /** A network dropped on an open one, while the user is asked what it is for. */
  dropped: shallowRef<{ draft: ImportDraft; previews: FilePreview[] } | null>(null),
  /** How the loaded data was read. */
  loaded: shallowRef<ImportDraft | null>(null),
  /** The last read that failed, so that its error can lead back to its settings. */
  failed: shallowRef<{ draft: ImportDraft; problem: Problem } | null>(null),
}))
