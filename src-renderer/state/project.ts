import type { ProjectState } from '@core/api/requests/project'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useData } from './data'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'

export type SaveAnswer = 'save' | 'discard' | 'cancel'

/** Where the work is saved, and whether it is. Call its functions inside `jobs.attempt`. */
export const useProject = defineStore('project', () => {
  const host = useHost()
  const data = useData()
  const jobs = useJobs()
  const state = shallowRef<ProjectState>({ file: null, unsaved: false })
  /** Set while the user is being asked about unsaved work. */
  const answer = shallowRef<((answer: SaveAnswer) => void) | null>(null)
  const name = computed(() => state.value.file?.name ?? data.dataset?.name ?? '')

  async function refresh() {
    state.value = await host.call('project', {})
  }

  /** False if the user backs out. A browser cannot write in place, so each save is a download. */
  async function save(choosePlace = false): Promise<boolean> {
    if (!data.dataset) {
      jobs.notice = 'There is nothing to save yet. Open a network first.'
      return false
    }
    const write = (file: NonNullable<ProjectState['file']>) =>
      jobs.run('Saving', 'saveProject', { file })
    const stem = name.value.replace(/\.netout$/i, '').replace(/[\\/:*?"<>|]+/g, '-')
    const { file } = state.value
    if (file && host.desktop && !choosePlace) await write(file)
    else if (!(await host.save(`${stem}.netout`, write))) return false
    await refresh()
    host.desktop?.addRecent([state.value.file!])
    jobs.notice = `Saved ${name.value}.`
    return true
  }

  function stopJob(): Promise<unknown> {
    jobs.cancel()
    return new Promise((resolve) => watch(() => jobs.busy, resolve, { once: true }))
  }

  /** Whether what is open may go: it holds no work, or the user has saved or given it up. */
  async function mayLeave(): Promise<boolean> {
    if (!state.value.unsaved) return true
    answer.value?.('cancel')
    const given = await new Promise<SaveAnswer>((resolve) => (answer.value = resolve))
    if (given !== 'save') return given === 'discard'
    if (jobs.busy) await stopJob()
    return save()
  }

  function reply(given: SaveAnswer) {
    answer.value?.(given)
    answer.value = null
  }

  return {
    name,
    file: computed(() => state.value.file),
    unsaved: computed(() => state.value.unsaved),
    asking: computed(() => answer.value !== null),
    assumeUnsaved: () => (state.value = { ...state.value, unsaved: true }),
    refresh,
    save,
    mayLeave,
    reply,
  }
})
