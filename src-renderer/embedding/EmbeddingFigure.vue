<script setup lang="ts">
import { formatCount, plural } from '@core/base/numbers'
import type { Colouring, Projection } from '@core/queries/appearance'
import { computed, useTemplateRef } from 'vue'
import { useQuery } from '../engine/useQuery'
import FigureCard from '../charts/FigureCard.vue'
import GroupLegend from '../views/GroupLegend.vue'
import { useSelection } from '../state/selection'
import type { Tool } from './gesture'
import { countPoints, type Place } from './points'
import ScatterPlot from './ScatterPlot.vue'

const { runId, projection, colouring } = defineProps<{
  title: string
  caption?: string
  runId: number
  projection: Projection | null
  colouring: Colouring
  /** What dragging does. */
  tool: Tool
}>()

const selection = useSelection()
const plot = useTemplateRef('plot')
const {
  answer: view,
  pending,
  problem,
} = useQuery('embeddingView', () => projection && { runId, projection, colouring })
const { answer: selected } = useQuery(
  'selectionMask',
  () => selection.current && { runId, selection: selection.current },
)

const lit = computed(() => selected.value?.reduce((sum, flag) => sum + flag, 0) ?? 0)
const extent = computed((): string => {
  if (!view.value) return 'Placing the nodes…'
  const drawn = countPoints(view.value.points)
  const total = view.value.groups.reduce((sum, { size }) => sum + size, 0)
  const all = plural(total, 'analysed node')
  const whole = drawn < total ? `An even sample of ${formatCount(drawn)} of ${all}` : `All ${all}`
  const shown = plot.value?.isWhole === false ? `Part of the plot of ${all}` : whole
  return selected.value ? `${shown}, ${formatCount(lit.value)} selected.` : `${shown}.`
})

const key = computed(() => {
  if ('column' in colouring) return `Coloured by ${colouring.column}.`
  return `Coloured by ${colouring.by === 'before' ? 'group before netting out' : 'community'}.`
})

const pick = (node: number | null) =>
  node === null ? selection.select(null) : selection.toggle({ kind: 'nodes', nodes: [node] })

function enclose(polygon: Place[]) {
  if (projection && !pending.value) {
    selection.select({ kind: 'region', projection: { ...projection }, polygon })
  }
}

defineExpose({ fit: () => plot.value?.fit() })
</script>

<template>
  <FigureCard
    :title
    :caption="[extent, key, caption].filter(Boolean).join(' ')"
    :pending="pending || !projection"
    :problem
  >
    <template #actions><slot name="actions" /></template>
    <ScatterPlot
      v-if="view"
      ref="plot"
      :run-id
      :colouring
      :view
      :selected
      :tool
      :label="`Scatter plot. ${extent}`"
      @pick="pick"
      @enclose="enclose"
    />
    <template #legend><GroupLegend v-if="view" :groups="view.groups" :colouring /></template>
  </FigureCard>
</template>
