import type { RequestInput } from '@core/api/requests'
import { computed, ref, shallowRef, watch, watchEffect } from 'vue'
import { useQuery } from '../engine/useQuery'
import { useData } from '../state/data'

/** Milliseconds between looks. A larger network's positions cost more to send and to paint. */
const pauseFor = (nodes: number) => 150 + nodes / 500

/** The drawing as it stands, asked for again until it is finished. */
export function useLayout(input: () => RequestInput<'layout'>) {
  const data = useData()
  const looks = ref(0)
  const { answer, pending, problem } = useQuery('layout', () => {
    void looks.value
    return data.dataset && input()
  })

  // The last answer stays while the same drawing is asked for again, but not for another.
  const drawing = shallowRef<typeof answer.value>(null)
  watch([() => data.dataset, () => JSON.stringify(input())], () => (drawing.value = null))
  watch(answer, () => (drawing.value = answer.value))
  const isFinished = computed(() => drawing.value?.progress === 1)

  watchEffect((onCleanup) => {
    if (pending.value || problem.value || isFinished.value || !data.dataset) return
    const timer = setTimeout(() => looks.value++, pauseFor(data.dataset.nodes))
    onCleanup(() => clearTimeout(timer))
  })
  return { drawing, isFinished, problem }
}
