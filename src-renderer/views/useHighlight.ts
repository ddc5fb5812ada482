import type { Colouring } from '@core/api/appearance'
import { ref, watch, type Ref } from 'vue'

/** The group picked in a legend; it means nothing under another colouring. */
export function useHighlight(colouring: () => Colouring): Ref<number | null> {
  const highlighted = ref<number | null>(null)
  watch(
    () => JSON.stringify(colouring()),
    () => (highlighted.value = null),
  )
  return highlighted
}
