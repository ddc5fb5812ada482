<script setup lang="ts">
import type { Colouring, Projection } from '@core/api/appearance'
import { formatCount, plural } from '@core/views/numbers'
import { computed, useTemplateRef } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import AppIcon from '../ui/AppIcon.vue'
import FigureCard from '../ui/FigureCard.vue'
import GroupLegend from '../views/GroupLegend.vue'
import { useHighlight } from '../views/useHighlight'
import { countPoints, scatterChart } from './scatter'

const { runId, projection, colouring, zoomable } = defineProps<{
  title: string
  caption?: string
  runId: number
  projection: Projection | null
  colouring: Colouring
  zoomable?: boolean
}>()

const theme = useTheme()
const chart = useTemplateRef('chart')
const highlighted = useHighlight(() => colouring)
const {
  answer: view,
  pending,
  problem,
} = useQuery('embeddingView', () => projection && { runId, projection, colouring })

const option = computed(
  () =>
    view.value &&
    scatterChart(view.value, theme.look, { highlighted: highlighted.value, zoomable }),
)
const extent = computed(() => {
  if (!view.value) return 'Placing the nodes…'
  const drawn = countPoints(view.value)
  const total = view.value.groups.reduce((sum, { size }) => sum + size, 0)
  return drawn < total
    ? `An even sample of ${formatCount(drawn)} of ${plural(total, 'analysed node')}.`
    : `All ${plural(total, 'analysed node')}.`
})
</script>

<template>
  <FigureCard
    :title
    :caption="`${extent} ${caption ?? ''}`"
    :pending="pending || !projection"
    :problem
  >
    <template v-if="zoomable" #actions>
      <button class="button quiet" @click="chart?.fit()"><AppIcon name="fit" />Fit</button>
    </template>
    <ChartCanvas v-if="option" ref="chart" :option :label="`Scatter plot. ${extent}`" />
    <template #legend
      ><GroupLegend v-if="view" v-model="highlighted" :groups="view.groups"
    /></template>
  </FigureCard>
</template>
