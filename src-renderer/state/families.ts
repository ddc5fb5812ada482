import type { Group } from '@core/queries/appearance'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import { useRuns } from './runs'

/** How the scales of the run on show nest, and so the colour of each of its communities. */
export const useFamilies = defineStore('families', () => {
  const runs = useRuns()
  const theme = useTheme()
  const { answer } = useQuery('communityTree', () => runs.current && { runId: runs.current.id })
  /** Null while the answer is still about another run. */
  const tree = computed(() =>
    answer.value?.runId === runs.current?.id ? answer.value?.scales : null,
  )

  /** Of community `number`, by default at the scale on show. Number 0 is a node left out. */
  function colourOf(number: number, scale = runs.current?.summary.scale ?? 1): string {
    const own: Group['colour'] | undefined = tree.value?.[scale - 1]?.colours[number - 1]
    return theme.look.colour(own ?? (number ? { family: number - 1, shade: 0 } : 'missing'))
  }

  return { tree, colourOf }
})
