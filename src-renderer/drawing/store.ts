import type { RequestInput } from '@core/api/requests'
import type { Colouring } from '@core/queries/appearance'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useData } from '../state/data'
import { useRuns } from '../state/runs'
import { useViews } from '../state/views'

export type Places = RequestInput<'layout'>['at']

/** How the network is drawn; it outlasts a visit to another view. */
export const useDrawing = defineStore('drawing', () => {
  const data = useData()
  const runs = useRuns()
  const views = useViews()
  const at = shallowRef<Places>()
  /** From 0, before netting out, to 1, after. */
  const mix = ref(1)
  /** The last run whose netting out has been played. */
  const playedRun = ref<number | null>(null)
  const chosenColumn = shallowRef<Colouring | null>(null)

  /** Before a run it is a column, at first the strongest; null while there is none. */
  const colouring = computed<Colouring | null>({
    get() {
      if (runs.current) return views.colouring
      const strongest = data.ranking && data.rankedColumns[0]
      return chosenColumn.value ?? (strongest ? { by: 'column', column: strongest.name } : null)
    },
    set(value) {
      if (runs.current && value) views.colouring = value
      else chosenColumn.value = value
    },
  })

  watch(
    () => data.dataset,
    () => (chosenColumn.value = null),
    { flush: 'sync' },
  )
  watch(
    [() => data.dataset, () => runs.current?.id],
    () => {
      at.value = undefined
      mix.value = 1
    },
    { flush: 'sync' },
  )
  return { at, mix, playedRun, colouring }
})
