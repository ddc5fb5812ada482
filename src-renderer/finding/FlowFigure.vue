<script setup lang="ts">
import { plural } from '@core/base/numbers'
import type { Selection } from '@core/queries/selection'
import type { ECElementEvent } from 'echarts'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import FigureCard from '../charts/FigureCard.vue'
import SelectField from '../ui/SelectField.vue'
import { useSelection } from '../state/selection'
import { bandSelection, flowChart, type FlowItem } from './sankey'

const { runId } = defineProps<{ runId: number }>()
const selection = useSelection()
const theme = useTheme()

const { answer: flow, pending, problem } = useQuery('flow', () => ({ runId }))
const option = computed(() => flow.value && flowChart(flow.value, theme.look, selection.current))

function pick({ data }: ECElementEvent) {
  const picked = (data as unknown as FlowItem).selection
  if (picked) selection.toggle(picked)
}

/** The bands as a menu, widest first, for the keyboard and for screen readers. */
const choices = computed(() => {
  const { before = [], after = [], bands = [] } = flow.value ?? {}
  const named = [...bands]
    .sort((a, b) => b.size - a.size)
    .flatMap(({ from, to, size }) => {
      const band = bandSelection(before[from], after[to])
      const label = `${before[from].label} to ${after[to].label}: ${plural(size, 'node')}`
      return band ? { value: JSON.stringify(band), label } : []
    })
  return [{ value: 'null', label: 'None' }, ...named]
})
const chosen = computed({
  get() {
    const current = JSON.stringify(selection.current)
    return choices.value.some(({ value }) => value === current) ? current : 'null'
  },
  set: (value) => selection.select(JSON.parse(value) as Selection | null),
})
</script>

<template>
  <FigureCard
    title="Where the nodes went"
    caption="Left, before netting out; right, after. A band’s width is its number of nodes."
    :pending
    :problem
  >
    <template #actions><SelectField v-model="chosen" label="Band" inline :choices /></template>
    <ChartCanvas
      v-if="option"
      :option
      label="Flow of nodes between the two partitions. The Band menu lists each flow."
      @click="pick"
    />
  </FigureCard>
</template>

<style scoped>
figure {
  min-height: 400px;
}
</style>
