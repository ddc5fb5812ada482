<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { formatValue } from '@core/base/numbers'
import { describeRatio } from '@core/wording/chernoff'
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { baseChart, valueAxis } from '../charts/style'
import { useTheme } from '../design/theme'
import { scatterSeries } from '../embedding/scatter'
import { useQuery } from '../engine/useQuery'
import FigureCard from '../charts/FigureCard.vue'
import GroupLegend from '../views/GroupLegend.vue'

const colouring = { by: 'community' } as const
const projection = { stage: 'netted', x: 0, y: 1, scale: 'linear' } as const

const { run } = defineProps<{ run: RunRecord }>()
const theme = useTheme()

const { answer: prediction } = useQuery('prediction', () => ({ runId: run.id }))
const { answer: view } = useQuery(
  'embeddingView',
  () => prediction.value && { runId: run.id, projection, colouring, maxPoints: 5000 },
)

const chart = computed((): EChartsOption | null => {
  if (!prediction.value || !view.value) return null
  const { look } = theme
  const [xAxis, yAxis] = view.value.axes.map(({ name }) => ({
    ...valueAxis(look, name),
    scale: true,
  }))
  const outlines = prediction.value.ellipses.map((data) => {
    return {
      type: 'line' as const,
      data,
      symbol: 'none',
      silent: true,
      z: 4,
      lineStyle: { color: look.ink, width: 1.2 },
    }
  })
  return {
    ...baseChart(look),
    xAxis,
    yAxis,
    series: [...scatterSeries(view.value, look, null), ...outlines],
  }
})
const title = computed(() =>
  prediction.value?.ratio == null
    ? 'What the theory predicts'
    : `Chernoff ratio of the fitted model: ${formatValue(prediction.value.ratio)}`,
)
</script>

<template>
  <FigureCard
    v-if="prediction"
    class="prediction"
    :title
    :caption="`${describeRatio(prediction)} Each ellipse should hold 95% of its community, but is too narrow along a dimension that is only noise.`"
  >
    <ChartCanvas
      v-if="chart"
      :option="chart"
      label="The netted embedding, with each community’s predicted ellipse"
    />
    <template #legend><GroupLegend v-if="view" :groups="view.groups" :colouring /></template>
  </FigureCard>
</template>

<style scoped>
.prediction {
  flex: none;
  height: 440px;
}
</style>
