import { formatCount } from '@core/base/numbers'
import { computed, reactive, ref, watch } from 'vue'

/** Which rows of a long list are on show. It goes back to the first when the length changes. */
export function usePage(total: () => number, size = 100) {
  const start = ref(0)
  watch(total, () => (start.value = 0), { flush: 'sync' })
  const endOf = (first: number) => Math.min(total(), first + size)
  const choices = computed(() =>
    Array.from({ length: Math.ceil(total() / size) }, (_, page) => ({
      value: page * size,
      label: `${formatCount(page * size + 1)} to ${formatCount(endOf(page * size))}`,
    })),
  )
  return reactive({ start, end: computed(() => endOf(start.value)), choices })
}
