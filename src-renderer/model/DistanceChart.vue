<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import type { DistanceCurve, Effect } from '@core/base/results'
import { curveLabels, describeEffect } from '@core/wording/effects'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import { distanceChart } from './distance-chart'

const { effect, curve, summary, small } = defineProps<{
  effect: Effect
  curve: DistanceCurve
  summary: RunSummary
  /** With no room for the names of the axes. */
  small?: boolean
}>()
const theme = useTheme()

const labels = computed(() => curveLabels(effect, summary))
const option = computed(() =>
  distanceChart(curve, theme.look, small ? { across: '', up: '' } : labels.value),
)
</script>

<template>
  <ChartCanvas :option :label="`${labels.title}. ${describeEffect(effect, summary)}`" />
</template>
