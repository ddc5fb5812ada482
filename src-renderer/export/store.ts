import { plural } from '@core/base/numbers'
import { exportOptions, type ExportFormat } from '@core/export/options'
import { defineStore } from 'pinia'
import { reactive, ref } from 'vue'
import { useData } from '../state/data'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { useRuns } from '../state/runs'
import { suggestName } from '../state/save'

/** The export dialog, which keeps its choices from one export to the next. */
export const useExportDialog = defineStore('exportDialog', () => {
  const host = useHost()
  const data = useData()
  const jobs = useJobs()
  const runs = useRuns()
  const isOpen = ref(false)
  const options = reactive(exportOptions.parse({ format: 'csv' }))

  function open() {
    if (runs.current) isOpen.value = true
    else jobs.notice = 'There is nothing to export yet. Run an analysis first.'
  }

  function describe(format: ExportFormat): { stem: string; content: string } {
    if (format === 'html') return { stem: 'report', content: 'the report' }
    if (format === 'svg') return { stem: options.figure, content: 'the figure' }
    return { stem: 'communities', content: plural(data.dataset?.nodes ?? 0, 'node') }
  }

  const confirm = () =>
    jobs.attempt(async () => {
      isOpen.value = false
      if (!runs.current) return
      const runId = runs.current.id
      const { stem, content } = describe(options.format)
      let notes: string[] = []
      const saved = await host.save(suggestName(`${stem}.${options.format}`), async (file) => {
        notes = (await jobs.run('Exporting', 'exportRun', { runId, file, options })).notes
      })
      if (saved) jobs.notice = [`Exported ${content} to ${saved}.`, ...notes].join(' ')
    })

  return { isOpen, options, open, confirm }
})
