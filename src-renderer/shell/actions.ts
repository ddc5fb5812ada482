// What the user can do, whether by button, menu or drop. The only place that changes several stores.
import type { DatasetSummary } from '@core/api/data'
import { EXAMPLES, type ExampleName } from '@core/api/examples'
import type { FileRef } from '@core/api/requests/define'
import type { RunRecord } from '@core/api/requests/runs'
import { plural } from '@core/views/numbers'
import { defineStore } from 'pinia'
import { useData } from '../data/store'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { useRuns } from '../runs/store'
import { useSettings } from '../settings/store'

/** Files in hand, dropped files, or, when absent, those the user picks in a dialog. */
type FileSource = { chosen: FileRef[] } | { dropped: File[] }

export const useActions = defineStore('actions', () => {
  const host = useHost()
  const jobs = useJobs()
  const data = useData()
  const runs = useRuns()
  const settings = useSettings()

  function show(dataset: DatasetSummary | null, records: RunRecord[] = []) {
    runs.records = records
    data.dataset = dataset
    settings.load(runs.current?.summary.options ?? {})
  }

  async function getFiles(source?: FileSource): Promise<FileRef[]> {
    if (!source) return host.chooseFiles()
    return 'chosen' in source ? source.chosen : host.adoptDropped(source.dropped)
  }

  async function analyse() {
    const { options } = settings
    if (options) runs.add(await jobs.run('Analysing', 'analyze', { options }))
  }

  const open = (source?: FileSource) =>
    jobs.attempt(async () => {
      const files = await getFiles(source)
      if (files.length) show(await jobs.run('Reading files', 'open', { files }))
    })

  const addTables = (source?: FileSource) =>
    jobs.attempt(async () => {
      const files = await getFiles(source)
      if (!files.length) return
      data.dataset = await jobs.run('Reading node tables', 'addTables', { files })
      runs.records = await host.call('runs', {})
      jobs.notice = `Added ${files.map((file) => file.name).join(', ')}.`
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
    open,
    addTables,
    openExample,
    exportAssignments,
    restore,
    reportEngineStopped,
    run: () => jobs.attempt(analyse),
    close: () => jobs.attempt(async () => show(await jobs.run('Closing', 'close', {}))),
  }
})
