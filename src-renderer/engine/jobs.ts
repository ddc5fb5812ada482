import type { RequestInput, RequestName, RequestOutput } from '@core/api/requests'
import { toProblem, type Problem } from '@core/base/errors'
import type { Progress } from '@core/base/job'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { useHost } from './host'
import { withoutProxies } from './useQuery'

/** The one long job at a time, and how the last action ended. */
export const useJobs = defineStore('jobs', () => {
  const host = useHost()
  const progress = shallowRef<Progress | null>(null)
  const problem = shallowRef<Problem | null>(null)
  const notice = ref('')
  const busy = computed(() => progress.value !== null)
  let controller: AbortController | null = null

  /** Rejects when the job fails; call it inside `attempt`. */
  async function run<Name extends RequestName>(
    title: string,
    name: Name,
    input: RequestInput<Name>,
  ): Promise<RequestOutput<Name>> {
    const own = (controller = new AbortController())
    progress.value = { stage: title, fraction: 0 }
    try {
      return await host.call(name, withoutProxies(input), {
        signal: own.signal,
        onProgress: ({ stage, fraction }) => {
          if (controller === own) progress.value = { stage: stage || title, fraction }
        },
      })
    } finally {
      if (controller === own) controller = progress.value = null
    }
  }

  /** Carries out something the user asked for, and tells them if it could not be done. */
  async function attempt(
    action: () => Promise<unknown>,
    ifCancelled = 'Cancelled. Nothing was changed.',
  ): Promise<void> {
    if (busy.value) {
      notice.value = 'Netout is still working. Wait for it, or cancel, and try again.'
      return
    }
    problem.value = null
    notice.value = ''
    try {
      await action()
    } catch (error) {
      const failure = toProblem(error)
      if (failure.kind === 'cancelled') notice.value = ifCancelled
      else problem.value = failure
    }
  }

  return { progress, problem, notice, busy, run, attempt, cancel: () => controller?.abort() }
})
