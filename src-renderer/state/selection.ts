import type { Selection } from '@core/queries/selection'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { useData } from './data'
import { useRuns } from './runs'

const namesCommunity = (selection: Selection) =>
  selection.kind === 'community'
    ? selection.after !== undefined
    : selection.kind === 'group' && selection.colouring.by === 'community'

/** The one selection that every view shows and the inspector describes. */
export const useSelection = defineStore('selection', () => {
  const data = useData()
  const runs = useRuns()
  const current = shallowRef<Selection | null>(null)

  const select = (selection: Selection | null) => (current.value = selection)
  const isSelected = (selection: Selection) =>
    JSON.stringify(selection) === JSON.stringify(current.value)
  /** Picking what is already selected clears it. */
  const toggle = (selection: Selection) => select(isSelected(selection) ? null : selection)

  watch([() => runs.current?.id, () => data.dataset], () => select(null), { flush: 'sync' })
  // Community numbers mean other nodes at another scale.
  watch(
    () => runs.current?.summary.scale,
    () => current.value && namesCommunity(current.value) && select(null),
    { flush: 'sync' },
  )
  // Escape in a dialog or a menu only closes it.
  window.addEventListener('keydown', ({ key, target }) => {
    const inPopup =
      target instanceof Element && target.closest('dialog, [role=dialog], [role=menu]')
    if (key === 'Escape' && !inPopup) select(null)
  })
  return { current, select, isSelected, toggle }
})
