<script setup lang="ts">
import { communityTitle } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import type { CommunityDisc, NodeCard } from '@core/queries/network-view'
import type { Selection } from '@core/queries/selection'
import { networkCaption } from '@core/wording/network-caption'
import { computed, useTemplateRef } from 'vue'
import { useQuery } from '../engine/useQuery'
import { saveFile, suggestName } from '../state/save'
import AppIcon from '../ui/AppIcon.vue'
import type { Choice } from '../ui/choice'
import FigureCard from '../charts/FigureCard.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import ColouringSelect from '../views/ColouringSelect.vue'
import GroupLegend from '../views/GroupLegend.vue'
import { useSelection } from '../state/selection'
import { useViews } from '../state/views'
import ViewToolbar from '../views/ViewToolbar.vue'
import NetworkCanvas from './NetworkCanvas.vue'
import NetworkTrail from './NetworkTrail.vue'
import NodeSearch from './NodeSearch.vue'
import { useNetwork, type Arrangement } from './store'

const ARRANGEMENTS: Choice<Arrangement>[] = [
  { value: 'overview', label: 'Overview' },
  { value: 'grouped', label: 'Grouped' },
  { value: 'embedding', label: 'Embedded' },
]

const { run } = defineProps<{ run: RunRecord }>()
const views = useViews()
const network = useNetwork()
const selection = useSelection()
const canvas = useTemplateRef('canvas')

const {
  answer: view,
  pending,
  problem,
} = useQuery('networkView', () => {
  const request = { runId: run.id, scope: network.scope, colouring: views.colouring }
  if (network.arrangement !== 'embedding') return request
  return views.projection && { ...request, projection: views.projection }
})
const { answer: highlight } = useQuery('networkHighlight', () => {
  if (!selection.current || !view.value) return null
  return {
    runId: run.id,
    selection: selection.current,
    nodes: view.value.nodes.map(({ node }) => node),
  }
})

const title = computed(() => {
  const step = network.trail.at(-1)
  if (step?.kind === 'members') return `Inside ${communityTitle(run.names, step.community)}`
  if (step) return `Neighbours of ${step.name}`
  return {
    overview: 'Network of communities',
    grouped: 'Network, grouped by community',
    embedding: 'Network, placed by the embedding',
  }[network.arrangement]
})
const caption = computed(() => {
  if (!view.value) return 'Placing the nodes…'
  return (
    networkCaption(view.value) + (view.value.mutual ? ' Arrows point from source to target.' : '')
  )
})

/** The one selected node, if it is drawn and its neighbours are not already on show. */
const selectedNode = computed(() => {
  const { current } = selection
  if (current?.kind !== 'nodes' || current.nodes.length !== 1) return undefined
  if (network.scope.kind === 'neighbours' && network.scope.node === current.nodes[0]) {
    return undefined
  }
  return view.value?.nodes.find(({ node }) => node === current.nodes[0])
})

const selectionOf = (item: NodeCard | CommunityDisc): Selection =>
  'node' in item
    ? { kind: 'nodes', nodes: [item.node] }
    : { kind: 'community', after: item.community }

function pick(item: NodeCard | CommunityDisc | null) {
  if (item?.community) selection.toggle(selectionOf(item))
  else selection.select(null)
}

function open(item: NodeCard | CommunityDisc) {
  if ('node' in item) network.showNeighbours(item)
  else if (item.community) network.showMembers(item.community)
}

function reveal(card: NodeCard) {
  selection.select(selectionOf(card))
  if (view.value?.nodes.some(({ node }) => node === card.node)) canvas.value?.fit()
  else network.showNeighbours(card)
}

const savePicture = async () =>
  saveFile(suggestName('network.png'), await canvas.value!.picture(caption.value))
</script>

<template>
  <div class="toolbar">
    <SegmentedControl v-model="network.arrangement" label="Layout" :choices="ARRANGEMENTS" />
    <ColouringSelect
      v-if="network.arrangement !== 'embedding'"
      :summary="run.summary"
      class="colouring"
    />
    <NodeSearch :run class="search" @pick="reveal" />
  </div>
  <ViewToolbar v-if="network.arrangement === 'embedding'" :summary="run.summary" />
  <NetworkTrail :run>
    <button v-if="selectedNode" class="button" @click="open(selectedNode)">Show neighbours</button>
  </NetworkTrail>
  <FigureCard class="figure" :title :caption :pending :problem>
    <template #actions>
      <div class="actions">
        <button class="button quiet" :disabled="!view" @click="canvas?.fit()">
          <AppIcon name="fit" />Fit
        </button>
        <button
          class="button quiet"
          :disabled="!view"
          aria-label="Save the network as PNG"
          @click="savePicture"
        >
          <AppIcon name="export" />PNG
        </button>
      </div>
    </template>
    <NetworkCanvas
      v-if="view"
      ref="canvas"
      :view
      :highlight
      :label="title"
      @pick="pick"
      @open="open"
    />
    <template #legend>
      <GroupLegend v-if="view" :groups="view.groups" :colouring="views.colouring" />
    </template>
  </FigureCard>
</template>

<style scoped>
.toolbar {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 8px 12px;
}
.colouring {
  flex: 1 1 170px;
}
.search {
  flex: 0 0 150px;
}
.actions {
  display: flex;
  flex: none;
}
.figure {
  flex: 1;
}
</style>
