import { formatCount } from '@core/base/numbers'
import { computed, reactive, ref, watch, type WatchSource } from 'vue'

/** Which rows of a long list are on show. It goes back to the first when `subject` changes. */
export function usePage(total: () => number, size = 100, subject: WatchSource = total) {
  const start = ref(0)
  watch(subject, () => (start.value = 0), { flush: 'sync' })
  watch(total, (rows) => start.value >= rows && (start.value = 0), { flush: 'sync' })
  const endOf = (first: number) => Math.min(total(), first + size)
  const choices = computed(() =>
    Array.from({ length: Math.ceil(total() / size) }, (_, page) => ({
      value: page * size,
      label: `${formatCount(page * size + 1)} to ${formatCount(endOf(page * size))}`,
    })),
  )
  return reactive({ start, end: computed(() => endOf(start.value)), choices })
}
