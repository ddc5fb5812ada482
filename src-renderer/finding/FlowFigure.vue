<script setup lang="ts">
import { plural } from '@core/base/numbers'
import { FLOW_CAPTION, FLOW_TITLE } from '@core/export/figures/flow'
import type { Selection } from '@core/queries/selection'
import { computed } from 'vue'
import FigureCard from '../charts/FigureCard.vue'
import { useQuery } from '../engine/useQuery'
import { useSelection } from '../state/selection'
import SelectField from '../ui/SelectField.vue'
import FlowChart from './FlowChart.vue'

const { runId } = defineProps<{ runId: number }>()
const selection = useSelection()

const { answer: flow, pending, problem } = useQuery('flow', () => ({ runId }))

/** The bands as a menu, widest first, for the keyboard and for screen readers. */
const choices = computed(() => {
  const { before = [], after = [], bands = [] } = flow.value ?? {}
  const named = [...bands]
    .sort((a, b) => b.size - a.size)
    .flatMap(({ from, to, size }) => {
      const band = { kind: 'community', after: after[to].number, before: before[from].number }
      const label = `${before[from].label} to ${after[to].label}: ${plural(size, 'node')}`
      return band.before && band.after ? { value: JSON.stringify(band), label } : []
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
  <FigureCard :title="FLOW_TITLE" :caption="FLOW_CAPTION" :pending :problem>
    <template #actions><SelectField v-model="chosen" label="Band" inline :choices /></template>
    <FlowChart v-if="flow" :flow />
  </FigureCard>
</template>

<style scoped>
figure {
  flex: none;
}
</style>
