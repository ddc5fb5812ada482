// What the user can do, whether by button, menu or drop. The only place that changes several stores.
import type { RunRecord } from '@core/analysis/run'
import type { LostWork } from '@core/api/host'
import type { RequestInput } from '@core/api/requests'
import type { FileRef } from '@core/api/requests/define'
import { NetoutError, toProblem } from '@core/base/errors'
import { plural } from '@core/base/numbers'
import type { FilePreview } from '@core/formats/glimpse'
import type { DatasetSummary } from '@core/graph/summary'
import type { AnalysisInput } from '@core/methods/options'
import { EXAMPLES, type ExampleName } from '@core/theory/example-list'
import type { SimulationSettings } from '@core/theory/lab'
import { defineStore } from 'pinia'
import { useData } from './data'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { runsRevision } from '../engine/useQuery'
import {
  accept,
  combine,
  isLoneNetwork,
  needsReview,
  previewInput,
  withNetwork,
  type ImportDraft,
} from './import-draft'
import { useImports } from './imports'
import { useProject } from './project'
import { useRuns } from './runs'
import { useSettings } from './settings'
import { useScreen } from './screen'

/** Files in hand, a drop, a folder to pick in a dialog or, when absent, files to pick in one. */
type FileSource = { chosen: FileRef[] } | { dropped: DataTransfer } | 'folder'

export const useActions = defineStore('actions', () => {
  const host = useHost()
  const jobs = useJobs()
  const data = useData()
  const imports = useImports()
  const project = useProject()
  const runs = useRuns()
  const screen = useScreen()
  const settings = useSettings()

  function show(dataset: DatasetSummary | null, records: RunRecord[] = []) {
    if (dataset) screen.name = 'workbench'
    runs.load(records)
    data.dataset = dataset
    imports.loaded = imports.reviewing = null
    data.readings = new Map()
    const weight = dataset?.structureInWeights ? (dataset.weight ?? undefined) : undefined
    settings.load(runs.current?.summary.options ?? { weight })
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
    if (draft.request === 'open' && !(await project.mayLeave())) return
    const input = { files: draft.files, settings: draft.settings }
    const dataset = await jobs.run('Reading files', draft.request, input).catch((error) => {
      if (error instanceof NetoutError) imports.failed = { draft, problem: error.problem }
      throw error
    })
    if (draft.request === 'open') {
      show(dataset)
      imports.loaded = draft
      host.desktop?.addRecent(draft.files)
      for (const file of draft.networks ?? []) {
        data.dataset = await jobs.run('Reading files', 'addNetwork', { file })
      }
      return
    }
    data.dataset = dataset
    imports.loaded &&= combine(imports.loaded, draft)
    runs.records = await host.call('runs', {})
    jobs.notice = `Added ${draft.files.map((file) => file.name).join(', ')}.`
  }

  async function openProject(file: FileRef, recovered = false): Promise<boolean> {
    if (!(await project.mayLeave())) return false
    const { dataset, records } = await jobs.run('Opening', 'openProject', { file, recovered })
    show(dataset, records)
    if (!recovered) host.desktop?.addRecent([file])
    return true
  }

  /** Reads the files at once, unless they call for a look first. */
  async function readOrReview(draft: ImportDraft, previews: FilePreview[]) {
    if (needsReview(previews)) imports.reviewing = draft
    else await read(accept(draft, previews))
  }

  const startImport = (request: ImportDraft['request'], source?: FileSource) =>
    jobs.attempt(async () => {
      const draft: ImportDraft = { request, files: await getFiles(source), settings: [] }
      if (!draft.files.length) return
      imports.reviewing = null
      const projectFile = await host.call('findProject', { files: draft.files })
      if (projectFile) return openProject(projectFile)
      const previews = await jobs.run('Looking at the files', 'preview', previewInput(draft))
      const isDrop = typeof source === 'object' && 'dropped' in source
      if (isDrop && request === 'open' && data.dataset && isLoneNetwork(draft, previews)) {
        imports.dropped = { draft, previews }
      } else await readOrReview(draft, previews)
    })

  const replaceNetwork = (draft: ImportDraft, previews: FilePreview[]) =>
    jobs.attempt(() => readOrReview(draft, previews))

  const addNetwork = (source?: FileSource) =>
    jobs.attempt(async () => {
      const files = await getFiles(source)
      if (!files.length) return
      for (const file of files) {
        data.dataset = await jobs.run('Reading files', 'addNetwork', { file })
        imports.loaded &&= withNetwork(imports.loaded, file)
      }
      screen.name = 'workbench'
      settings.network = data.networks.at(-1)!
      jobs.notice = `Added ${settings.network}. The next run nets it out.`
    })

  const confirmImport = (draft: ImportDraft, previews: FilePreview[]) =>
    jobs.attempt(() => {
      imports.reviewing = null
      return read(accept(draft, previews))
    })

  /** Opens data and analyses it. One click does that again, so it does not count as work to save. */
  const openAndRun = (open: () => Promise<DatasetSummary>, options: AnalysisInput) =>
    jobs.attempt(async () => {
      if (!(await project.mayLeave())) return
      show(await open())
      settings.load(options)
      await analyse()
      await host.call('markSaved', {})
      await project.refresh()
    })

  const openExample = (name: ExampleName) =>
    openAndRun(
      () => jobs.run('Simulating the example', 'openExample', { name }),
      EXAMPLES[name].options,
    )

  const openSimulation = (model: SimulationSettings) =>
    openAndRun(() => jobs.run('Simulating', 'openSimulation', { settings: model }), {
      netOut: model.levels > 1 ? ['covariate'] : [],
      truth: 'block',
    })

  const openMember = (member: RequestInput<'openMember'>, options: AnalysisInput) =>
    openAndRun(() => jobs.run('Reading files', 'openMember', member), options)

  const nameNodesBy = (column: string | null) =>
    jobs.attempt(async () => {
      await jobs.run('Naming the nodes', 'nameNodesBy', { column })
      runsRevision.value++
      await project.refresh()
    })

  /** Keeps a run's communities as a column, and runs again with that netted out too. */
  const goOn = ({ id, summary }: RunRecord) =>
    jobs.attempt(async () => {
      const { dataset, column } = await jobs.run('Keeping the communities', 'keepCommunities', {
        runId: id,
      })
      data.dataset = dataset
      // The layer below has a number of communities of its own.
      const { netOut } = summary.options
      settings.load({
        ...summary.options,
        netOut: [...new Set([...netOut, column])],
        communities: undefined,
        blocks: undefined,
      })
      settings.takeAbleMethod()
      await analyse()
      jobs.notice = `Kept the communities as the column ${column}, and netted it out.`
    }, 'Cancelled. The communities are kept as a column.')

  /** Shows what the engine already holds, as after a reload. */
  const restore = () =>
    jobs.attempt(async () => {
      const [dataset, records] = await Promise.all([
        host.call('dataset', {}),
        host.call('runs', {}),
      ])
      if (dataset && !data.dataset) show(dataset, records)
    })

  const recover = ({ file }: LostWork) =>
    jobs.attempt(async () => {
      if (!(await openProject(file, true))) return
      jobs.notice = 'Restored your work. It is not saved yet.'
      // The old copy goes only once there is a new one.
      if (await host.call('isRecoverable', {})) host.desktop?.discardLostWork()
    })

  /** After the engine stops. If coming back stops the next one too, it is not tried again. */
  async function resume() {
    const { file } = project
    const hadData = data.dataset !== null
    show(null)
    // The calls that died with the engine report first.
    await new Promise((resolve) => setTimeout(resolve))
    const resumed =
      hadData && (await jobs.run('Restoring your work', 'resume', { file }).catch(() => null))
    if (resumed) show(resumed.dataset, resumed.records)
    jobs.problem = {
      kind: 'memory',
      reason: 'The engine stopped, most likely for lack of memory.',
      remedy: resumed
        ? `Netout restarted it and restored your data and ${plural(resumed.records.length, 'finished run')}.`
        : 'Your files are untouched. Close other programs and open the data again.',
    }
  }

  const close = () =>
    jobs.attempt(async () => {
      if (await project.mayLeave()) show(await jobs.run('Closing', 'close', {}))
    })

  /** Unlike the other actions, it does not wait for a job to end. */
  async function quit() {
    try {
      if (await project.mayLeave()) host.desktop?.quit()
    } catch (error) {
      jobs.problem = toProblem(error)
    }
  }

  return {
    open: (source?: FileSource) => startImport('open', source),
    addTables: (source?: FileSource) => startImport('addTables', source),
    confirmImport,
    replaceNetwork,
    addNetwork,
    openExample,
    openSimulation,
    openMember,
    nameNodesBy,
    goOn,
    restore,
    recover,
    resume,
    quit,
    save: () => jobs.attempt(() => project.save()),
    saveAs: () => jobs.attempt(() => project.save(true)),
    run: () => jobs.attempt(analyse),
    close,
  }
})
