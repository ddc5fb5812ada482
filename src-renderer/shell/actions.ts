// What the user can do, whether by button, menu or drop. The only place that changes several stores.
import type { DatasetSummary } from '@core/api/data'
import { NetoutError } from '@core/api/errors'
import { EXAMPLES, type ExampleName } from '@core/api/examples'
import type { FilePreview } from '@core/api/import'
import type { FileRef } from '@core/api/requests/define'
import type { RunRecord } from '@core/api/requests/runs'
import { plural } from '@core/views/numbers'
import { defineStore } from 'pinia'
import { useData } from '../data/store'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { combine, accept, needsReview, previewInput, type ImportDraft } from '../import/draft'
import { useImports } from '../import/store'
import { useRuns } from '../runs/store'
import { useSettings } from '../settings/store'

/** Files in hand, a drop, a folder to pick in a dialog or, when absent, files to pick in one. */
type FileSource = { chosen: FileRef[] } | { dropped: DataTransfer } | 'folder'

export const useActions = defineStore('actions', () => {
  const host = useHost()
  const jobs = useJobs()
  const data = useData()
  const imports = useImports()
  const runs = useRuns()
  const settings = useSettings()

  function show(dataset: DatasetSummary | null, records: RunRecord[] = []) {
    runs.load(records)
    data.dataset = dataset
    imports.loaded = imports.reviewing = null
    settings.load(runs.current?.summary.options ?? {})
  }

  async function getFiles(source?: FileSource): Promise<FileRef[]> {
    if (!source) return host.chooseFiles()
    if (source === 'folder') return host.chooseFolder()
    return 'chosen' in source ? source.chosen : host.adoptDropped(source.dropped)
  }

  async function analyse() {
    const { options } = settings
    if (options) runs.add(await jobs.run('Analysing', 'analyze', { options }))
  }

  async function read(draft: ImportDraft) {
    const input = { files: draft.files, settings: draft.settings }
    const dataset = await jobs.run('Reading files', draft.request, input).catch((error) => {
      if (error instanceof NetoutError) imports.failed = { draft, problem: error.problem }
      throw error
    })
    if (draft.request === 'open') {
      show(dataset)
      imports.loaded = draft
      return
    }
    data.dataset = dataset
    imports.loaded &&= combine(imports.loaded, draft)
    runs.records = await host.call('runs', {})
    jobs.notice = `Added ${draft.files.map((file) => file.name).join(', ')}.`
  }

  /** Reads the files at once, unless they call for a look first. */
  const startImport = (request: ImportDraft['request'], source?: FileSource) =>
    jobs.attempt(async () => {
      const draft: ImportDraft = { request, files: await getFiles(source), settings: [] }
      if (!draft.files.length) return
      imports.reviewing = null
      const previews = await jobs.run('Looking at the files', 'preview', previewInput(draft))
      if (needsReview(previews)) imports.reviewing = draft
      else await read(accept(draft, previews))
    })

  const confirmImport = (draft: ImportDraft, previews: FilePreview[]) =>
    jobs.attempt(() => {
      imports.reviewing = null
      return read(accept(draft, previews))
    })

  const openExample = (name: ExampleName) =>
    jobs.attempt(async () => {
      show(await jobs.run('Simulating the example', 'openExample', { name }))
      settings.load(EXAMPLES[name].options)
      await analyse()
    })

  const exportAssignments = () =>
    jobs.attempt(async () => {
      if (!data.dataset || !runs.current) {
        jobs.notice = 'There is nothing to export yet. Run an analysis first.'
        return
      }
      const runId = runs.current.id
      const stem = data.dataset.name.replace(/\.\w+$/, '').replace(/[^\p{L}\p{N}_]+/gu, '-')
      let rows = 0
      const saved = await host.save(`${stem}-communities.csv`, async (file) => {
        rows = (await jobs.run('Exporting', 'exportAssignments', { runId, file })).rows
      })
      if (saved) jobs.notice = `Exported ${plural(rows, 'node')} to ${saved}.`
    })

  /** Shows what the engine already holds, as after a reload. */
  const restore = () =>
    jobs.attempt(async () => {
      const [dataset, records] = await Promise.all([
        host.call('dataset', {}),
        host.call('runs', {}),
      ])
      if (dataset && !data.dataset) show(dataset, records)
    })

  function reportEngineStopped() {
    show(null)
    jobs.problem = {
      kind: 'memory',
      reason: 'The engine stopped, most likely for lack of memory. Your files are untouched.',
      remedy: 'Close other programs and open the data again.',
    }
  }

  return {
    open: (source?: FileSource) => startImport('open', source),
    addTables: (source?: FileSource) => startImport('addTables', source),
    confirmImport,
    openExample,
    exportAssignments,
    restore,
    reportEngineStopped,
    run: () => jobs.attempt(analyse),
    close: () => jobs.attempt(async () => show(await jobs.run('Closing', 'close', {}))),
  }
})
