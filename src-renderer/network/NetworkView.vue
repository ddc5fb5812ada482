<script setup lang="ts">
import type { RunRecord } from '@core/api/requests/runs'
import { formatCount, plural } from '@core/views/numbers'
import { computed, useTemplateRef } from 'vue'
import { useQuery } from '../engine/useQuery'
import AppIcon from '../ui/AppIcon.vue'
import FigureCard from '../ui/FigureCard.vue'
import GroupLegend from '../views/GroupLegend.vue'
import { useViews } from '../views/store'
import { useHighlight } from '../views/useHighlight'
import ViewToolbar from '../views/ViewToolbar.vue'
import NetworkCanvas from './NetworkCanvas.vue'

const { run } = defineProps<{ run: RunRecord }>()
const views = useViews()
const canvas = useTemplateRef('canvas')
const highlighted = useHighlight(() => views.colouring)
const {
  answer: view,
  pending,
  problem,
} = useQuery(
  'networkView',
  () =>
    views.projection && { runId: run.id, projection: views.projection, colouring: views.colouring },
)

const portion = (drawn: number, total: number, noun: string) =>
  `${drawn < total ? `${formatCount(drawn)} of` : 'all'} ${plural(total, noun)}`

const caption = computed(() => {
  if (!view.value) return 'Placing the nodes…'
  const { nodes, edges, totals } = view.value
  const sampling =
    nodes.length < run.summary.nodes.analysed ? ', sampled in favour of the well linked' : ''
  return (
    `Showing ${portion(nodes.length, totals.nodes, 'node')}${sampling}, and ` +
    `${portion(edges.length / 2, totals.edges, 'edge')}. Larger dots have more links; point at one for its id.`
  )
})
</script>

<template>
  <ViewToolbar :summary="run.summary" />
  <FigureCard class="figure" title="Network, placed by the embedding" :caption :pending :problem>
    <template #actions>
      <button class="button quiet" @click="canvas?.fit()"><AppIcon name="fit" />Fit</button>
    </template>
    <NetworkCanvas v-if="view" ref="canvas" :view :highlighted label="Network diagram" />
    <template #legend
      ><GroupLegend v-if="view" v-model="highlighted" :groups="view.groups"
    /></template>
  </FigureCard>
</template>

<style scoped>
.figure {
  flex: 1;
}
</style>
