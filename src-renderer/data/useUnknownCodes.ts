import type { FilePreview } from '@core/formats/glimpse'
import type { FileSettings } from '@core/graph/file-settings'
import { computed, type ComputedRef } from 'vue'
import { useJobs } from '../engine/jobs'
import { replaceEntry } from '../import/controls'
import { useActions } from '../state/actions'
import { correct, correctionsOf, previewInput, type ImportDraft } from '../state/import-draft'
import { useImports } from '../state/imports'

interface UnknownCode {
  column: string
  value: number
}

export interface UseUnknownCodesReturn {
  /** A project or an example has no files to read again. */
  canMark: ComputedRef<boolean>
  /** Reads the files again with these codes as missing, and says whether that was done. */
  mark(codes: UnknownCode[]): Promise<boolean>
}

/** Given codes displace the usual ones, so the type is fixed too, or an “NA” would make the column text. */
function withCode({ missingCodes, types }: FileSettings, { column, value }: UnknownCode) {
  const earlier = missingCodes?.find((entry) => entry.column === column)?.codes ?? []
  const codes = [...earlier, String(value)]
  return {
    missingCodes: replaceEntry(missingCodes, column, { column, codes }),
    types: replaceEntry(types, column, { column, type: 'numeric' as const }),
  }
}

/** Null if a column was renamed or lies past the preview, so that the user must say where it is. */
function withCodes(loaded: ImportDraft, previews: FilePreview[], codes: UnknownCode[]) {
  const tables = previews.filter(({ role, settings }) => role !== 'ignore' && settings.missingCodes)
  let draft = loaded
  for (const code of codes) {
    const file = tables.find(({ columns }) => columns.includes(code.column))
    if (!file) return null
    draft = correct(draft, file.name, withCode(correctionsOf(draft, file.name), code))
  }
  return draft
}

export function useUnknownCodes(): UseUnknownCodesReturn {
  const actions = useActions()
  const imports = useImports()
  const jobs = useJobs()

  async function mark(codes: UnknownCode[]) {
    const { loaded } = imports
    if (!loaded) return false
    let draft: ImportDraft | null = null
    await jobs.attempt(async () => {
      const previews = await jobs.run('Looking at the files', 'preview', previewInput(loaded))
      draft = withCodes(loaded, previews, codes)
      if (!draft) imports.reviewing = loaded
    })
    if (draft) await actions.confirmImport(draft, [])
    return imports.loaded !== loaded
  }

  return { canMark: computed(() => imports.loaded !== null), mark }
}
