<script setup lang="ts">
import type { OutcomeTest } from '@core/analysis/outcome/result'
import type { RunRecord } from '@core/analysis/run'
import { covariateNames } from '@core/wording/methods'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useData } from '../state/data'
import { useFamilies } from '../state/families'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import FigureCard from '../charts/FigureCard.vue'
import { boxChart, meanChart, MOST_DRAWN, shareChart } from './chart'

const LEAST_FOR_BOXES = 6

const { test, run } = defineProps<{ test: OutcomeTest; run: RunRecord }>()
const data = useData()
const families = useFamilies()
const theme = useTheme()

const { answer, pending, problem } = useQuery('predictedMeans', () => ({ runId: run.id }))
const hasSpread = computed(() => (data.findColumn(test.column)?.levels ?? 0) >= LEAST_FOR_BOXES)
const option = computed(() => {
  if (test.kind === 'categorical') {
    return shareChart(test, run.summary.covariate !== null, run.names, theme.look)
  }
  const chart = hasSpread.value ? boxChart : meanChart
  return chart(test, pending.value ? null : answer.value, run.names, theme.look, families.colourOf)
})
const title = computed(() => `${test.column} in each community`)
const caption = computed(() => {
  const names = covariateNames(run.summary)
  const numericKey = hasSpread.value
    ? 'Boxes span the middle half, with the median; whiskers reach the extremes.'
    : 'Bars are the observed means.'
  const key =
    test.kind === 'numeric'
      ? numericKey
      : names && `Wide bars are observed; narrow ones are what ${names} alone would give.`
  return test.communities.length > MOST_DRAWN
    ? `${key} The first ${MOST_DRAWN} in the chosen order are drawn.`
    : key
})
</script>

<template>
  <FigureCard :title :caption :pending :problem>
    <ChartCanvas :option :label="`Plot of ${title}; the table below has its figures.`" />
  </FigureCard>
</template>

<style scoped>
figure.card {
  padding: 10px 0 4px;
  border: 0;
  min-height: 340px;
}
</style>
