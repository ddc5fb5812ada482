import type { RunNames } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { runsRevision } from '../engine/useQuery'

interface Undoable {
  description: string
  undo(): Promise<unknown>
}

interface NamedScale {
  scale: number
  sizes: number[]
  names: string[]
}

/** The finished runs, the one on show, and the edits to them that can be undone. */
export const useRuns = defineStore('runs', () => {
  const host = useHost()
  const jobs = useJobs()
  const records = shallowRef<RunRecord[]>([])
  const shownId = ref<number | null>(null)
  const edits = shallowRef<Undoable[]>([])
  const current = computed(() => find(shownId.value) ?? records.value.at(-1) ?? null)
  const undoable = computed(() => edits.value.at(-1)?.description ?? null)

  const find = (id: number | null) => records.value.find((record) => record.id === id)

  function load(loaded: RunRecord[]) {
    records.value = loaded
    edits.value = []
    shownId.value = null
  }

  function add(record: RunRecord) {
    records.value = [...records.value, record]
    shownId.value = record.id
  }

  async function setNames(runId: number, names: RunNames, scale: number) {
    records.value = await host.call('nameRun', { runId, names, scale })
    runsRevision.value++
  }

  const showScale = (runId: number, scale: number) =>
    jobs.attempt(async () => {
      records.value = await jobs.run('Changing scale', 'showScale', { runId, scale })
      runsRevision.value++
    })

  async function setDeleted(runId: number, deleted: boolean) {
    records.value = await host.call('deleteRun', { runId, deleted })
    if (deleted) jobs.notice = 'Deleted the run. Undo brings it back.'
    else shownId.value = runId
  }

  const edit = (description: string, apply: () => Promise<unknown>, undo: Undoable['undo']) =>
    jobs.attempt(async () => {
      await apply()
      edits.value = [...edits.value, { description, undo }]
    })

  function scaleOnShow(runId: number): NamedScale {
    const { names, summary } = find(runId)!
    return { scale: summary.scale, sizes: summary.after.sizes, names: names.communities }
  }

  function changeNames(
    description: string,
    runId: number,
    change: Partial<RunNames>,
    at = scaleOnShow(runId),
  ) {
    const names = { run: find(runId)!.names.run, communities: at.names }
    const changed = { ...names, ...change }
    if (JSON.stringify(changed) === JSON.stringify(names)) return
    return edit(
      description,
      () => setNames(runId, changed, at.scale),
      () => setNames(runId, names, at.scale),
    )
  }

  function renameCommunity(runId: number, number: number, name: string, at = scaleOnShow(runId)) {
    const communities = at.sizes.map((_, k) =>
      k + 1 === number ? name.trim() : (at.names[k] ?? ''),
    )
    return changeNames('naming a community', runId, { communities }, at)
  }

  function nameUnnamed(runId: number, suggested: (string | null)[]) {
    const { sizes, names } = scaleOnShow(runId)
    const communities = sizes.map((_, k) => names[k] || (suggested[k] ?? ''))
    return changeNames('accepting the suggested names', runId, { communities })
  }

  const undo = () =>
    jobs.attempt(async () => {
      const last = edits.value.at(-1)
      await last?.undo()
      edits.value = edits.value.slice(0, -1)
      jobs.notice = last ? `Undid ${last.description}.` : 'There is nothing to undo.'
    })

  return {
    records,
    current,
    undoable,
    load,
    add,
    show: (id: number) => (shownId.value = id),
    showScale,
    rename: (id: number, name: string) => changeNames('renaming a run', id, { run: name.trim() }),
    renameCommunity,
    nameUnnamed,
    remove: (id: number) =>
      edit(
        'deleting a run',
        () => setDeleted(id, true),
        () => setDeleted(id, false),
      ),
    undo,
  }
})
