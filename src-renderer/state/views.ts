import type { Stage } from '@core/base/results'
import type { Colouring, Projection } from '@core/queries/appearance'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useQuery } from '../engine/useQuery'
import { useRuns } from './runs'

/** How the current run is looked at; every view shares it. */
export const useViews = defineStore('views', () => {
  const runs = useRuns()
  /** The name of the view on show. */
  const tab = ref('Finding')
  const colouring = shallowRef<Colouring>({ by: 'community' })
  const chosen = ref<Projection | null>(null)

  /** Asks the drawing to zoom to the selection; the drawing clears it once it has. */
  const wantsCloseUp = ref(false)

  const suggestion = useQuery('bestProjections', () => runs.current && { runId: runs.current.id })
  const best = computed(() => (suggestion.pending.value ? null : suggestion.answer.value))
  const projection = computed(() => chosen.value ?? best.value?.after ?? null)

  const finding = useQuery('finding', () => runs.current && { runId: runs.current.id })
  /** The column that the communities match best, if any does. */
  const matchedColumn = computed(() => finding.answer.value?.match?.column)

  function adjust(change: Partial<Projection>) {
    if (projection.value) chosen.value = { ...projection.value, ...change }
  }

  function showStage(stage: Stage) {
    if (best.value) chosen.value = stage === best.value.after.stage ? null : best.value.before
  }

  /** The groups without netting out, where they lay. */
  function showBefore() {
    colouring.value = { by: 'before' }
    showStage('raw')
    tab.value = 'Embedding'
  }

  function showCloseUp() {
    wantsCloseUp.value = true
    tab.value = 'Network'
  }

  watch(
    () => runs.current?.id,
    () => {
      colouring.value = { by: 'community' }
      chosen.value = null
    },
  )
  // The groups before netting out are the same at every scale, and would hide the change.
  watch(
    () => runs.current?.summary.scale,
    () => {
      if (colouring.value.by === 'before') colouring.value = { by: 'community' }
    },
  )

  return {
    tab,
    colouring,
    best,
    projection,
    matchedColumn,
    wantsCloseUp,
    adjust,
    showStage,
    showBefore,
    showCloseUp,
  }
})
