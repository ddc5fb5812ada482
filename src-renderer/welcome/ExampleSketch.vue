<script setup lang="ts">
import { Random } from '@core/base/random'
import type { ExampleName } from '@core/theory/example-list'
import { computed } from 'vue'
import { useTheme } from '../design/theme'

const { name } = defineProps<{ name: ExampleName }>()
const theme = useTheme()

/** An illustration, not data: clumps stand for the covariate, and colours for what it hides. */
const SHAPES: Record<ExampleName, { clumps: number; colours: number }> = {
  school: { clumps: 3, colours: 3 },
  brain: { clumps: 2, colours: 2 },
  villages: { clumps: 1, colours: 3 },
  'rank-one': { clumps: 2, colours: 2 },
  homogeneous: { clumps: 5, colours: 2 },
}
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))

const dots = computed(() => {
  const { clumps, colours } = SHAPES[name]
  const random = new Random(name.length)
  return Array.from({ length: 100 }, (_, dot) => {
    const turn = Math.floor(dot / clumps)
    const radius = 3.7 * Math.sqrt(turn + 0.5)
    const index = random.below(colours)
    const fill = theme.look.colour({ index })
    if (clumps === 1) {
      // Distance makes no clumps: the nodes spread over a map.
      const jitter = () => 5 * random.next()
      return {
        cx: 14 + 8.8 * (dot % 20) + jitter(),
        cy: 12 + 11 * Math.floor(dot / 20) + jitter(),
        r: 2.3,
        fill,
      }
    }
    return {
      cx:
        100 +
        ((dot % clumps) - (clumps - 1) / 2) * (86 / Math.sqrt(clumps)) +
        radius * Math.cos(turn * GOLDEN_ANGLE),
      cy: 36 + radius * Math.sin(turn * GOLDEN_ANGLE),
      r: name === 'rank-one' ? 2.9 - 1.3 * index : 2.3,
      fill,
    }
  })
})
</script>

<template>
  <svg viewBox="0 0 200 72" aria-hidden="true">
    <circle v-for="(dot, index) in dots" :key="index" v-bind="dot" />
  </svg>
</template>
