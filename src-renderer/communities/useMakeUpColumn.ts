import type { Colouring } from '@core/queries/appearance'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useData } from '../state/data'
import { useRuns } from '../state/runs'
import { useViews } from '../state/views'

/** The column that communities and selections are broken down by. It starts as the likeliest one. */
export const useMakeUpColumn = defineStore('make-up', () => {
  const data = useData()
  const runs = useRuns()
  const views = useViews()
  const chosen = ref('')

  const name = computed({
    get() {
      const { truth, netOut = [] } = runs.current?.summary.options ?? {}
      const coloured = 'column' in views.colouring ? views.colouring.column : undefined
      const candidates = [
        chosen.value,
        coloured,
        truth,
        views.matchedColumn,
        ...netOut,
        data.columns[0]?.name,
      ]
      return candidates.find((candidate) => candidate && data.findColumn(candidate)) ?? ''
    },
    set: (column) => (chosen.value = column),
  })
  const colouring = computed((): Colouring | null => {
    const isCut = runs.current?.summary.options.bins.some(({ column }) => column === name.value)
    return name.value ? { by: isCut ? 'covariate' : 'column', column: name.value } : null
  })
  return { name, colouring }
})
