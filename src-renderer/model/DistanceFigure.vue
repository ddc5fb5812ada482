<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import { curveLabels, describeEffect, describePairCounts } from '@core/wording/effects'
import { computed } from 'vue'
import FigureCard from '../charts/FigureCard.vue'
import DistanceChart from './DistanceChart.vue'

const { summary } = defineProps<{
  summary: RunSummary
  /** With the effect's sentence, where the page does not already give it. */
  explained?: boolean
}>()

const effect = computed(() => summary.effects.find(({ curve }) => curve))
const labels = computed(() => effect.value && curveLabels(effect.value, summary))
const counts = computed(() => {
  const distance = summary.pairCovariates?.find(({ kind }) => kind === 'distance')
  return distance && describePairCounts(distance)
})
</script>

<template>
  <FigureCard v-if="effect?.curve && labels" :title="labels.title" :caption="labels.caption">
    <DistanceChart :effect :curve="effect.curve" :summary />
    <template #legend>
      <p v-if="explained">{{ describeEffect(effect, summary) }}</p>
      <p v-if="counts" class="hint">{{ counts }}</p>
    </template>
  </FigureCard>
</template>

<style scoped>
figure {
  flex: none;
  min-height: 380px;
}
</style>
