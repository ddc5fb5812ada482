import { computed, ref, type Ref } from 'vue'
import { useResize } from '../charts/useResize'

export const ROW_HEIGHT = 28
/** Browsers cap an element's height, so a longer list scrolls by proportion. */
const TALLEST = 8_000_000

/** Which of `total` rows a scrolling box shows under its header. */
export function useVirtualRows(box: Readonly<Ref<HTMLElement | null>>, total: () => number) {
  const boxHeight = ref(0)
  const scrollTop = ref(0)
  const count = computed(() => Math.max(1, Math.floor(boxHeight.value / ROW_HEIGHT) - 1))
  const hidden = computed(() => Math.max(0, total() - count.value))
  const travel = computed(() => Math.min(TALLEST, hidden.value * ROW_HEIGHT))
  const first = computed(() =>
    Math.round(hidden.value * Math.min(1, scrollTop.value / (travel.value || 1))),
  )

  function measure() {
    boxHeight.value = box.value?.clientHeight ?? 0
    scrollTop.value = box.value?.scrollTop ?? 0
  }
  useResize(box, measure)
  return { first, count, measure, height: computed(() => boxHeight.value + travel.value) }
}
