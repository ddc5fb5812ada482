<script setup lang="ts">
import { describeProblem } from '@core/base/errors'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import CautionNote from '../ui/CautionNote.vue'
import FigureCard from '../charts/FigureCard.vue'
import { describeBars, distributionChart } from './distribution-chart'

const { runId } = defineProps<{ runId: number }>()
const theme = useTheme()

const { answer, pending, problem } = useQuery('overview', () => ({ runId }))
const figures = computed(() =>
  Object.values(answer.value ?? {}).flatMap((figure) =>
    figure ? { ...figure, option: distributionChart(figure, theme.look) } : [],
  ),
)
</script>

<template>
  <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
  <div class="overview">
    <FigureCard
      v-for="figure in figures"
      :key="figure.title"
      :title="figure.title"
      :caption="figure.caption"
      :pending
    >
      <ChartCanvas :option="figure.option" :label="describeBars(figure)" />
    </FigureCard>
  </div>
</template>

<style scoped>
.overview {
  display: grid;
  flex: none;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
  min-height: 360px;
}
figure {
  min-height: 360px;
}
figure:last-child:nth-child(odd) {
  grid-column: span 2;
}
</style>
