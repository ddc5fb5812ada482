import type { RequestInput, RequestName, RequestOutput } from '@core/api/requests'
import { toProblem, type Problem } from '@core/base/errors'
import { ref, shallowRef, watchEffect, type Ref, type ShallowRef } from 'vue'
import { useHost } from './host'

export interface UseQueryReturn<Output> {
  /** The last answer stays while a newer one is awaited, so that views do not flicker. */
  answer: ShallowRef<Output | null>
  problem: ShallowRef<Problem | null>
  pending: Ref<boolean>
}

/** Answers depend on a run's names and scale, so every query is asked again when either changes. */
export const runsRevision = ref(0)

/** Asks the engine whenever what `input` reads changes; null asks nothing. Stale replies are dropped. */
export function useQuery<Name extends RequestName>(
  name: Name,
  input: () => RequestInput<Name> | null,
): UseQueryReturn<RequestOutput<Name>> {
  const host = useHost()
  const answer: ShallowRef<RequestOutput<Name> | null> = shallowRef(null)
  const problem = shallowRef<Problem | null>(null)
  const pending = ref(false)

  watchEffect(async (onCleanup) => {
    let stale = false
    onCleanup(() => (stale = true))
    void runsRevision.value
    const request = input()
    pending.value = request !== null
    let reply = null
    let failure = null
    try {
      if (request) reply = await host.call(name, withoutProxies(request))
    } catch (error) {
      failure = toProblem(error)
    }
    if (stale) return
    answer.value = reply
    problem.value = failure
    pending.value = false
  })

  return { answer, problem, pending }
}

/** Vue's proxies cannot cross between processes. Reading every field also tracks every field. */
export const withoutProxies = <Input>(input: Input): Input => JSON.parse(JSON.stringify(input))
