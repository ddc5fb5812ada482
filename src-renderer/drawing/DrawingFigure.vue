<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { formatShare, plural } from '@core/base/numbers'
import type { Colouring } from '@core/queries/appearance'
import type { Grouping } from '@core/queries/groups'
import type { NodeCard } from '@core/queries/network-search'
import { covariateNames, nettedOut } from '@core/wording/methods'
import { computed, ref, useTemplateRef, watch } from 'vue'
import FigureCard from '../charts/FigureCard.vue'
import type { Tool } from '../embedding/gesture'
import { useQuery } from '../engine/useQuery'
import NodeSearch from '../network/NodeSearch.vue'
import { useData } from '../state/data'
import { useSelection } from '../state/selection'
import { useViews } from '../state/views'
import AppIcon from '../ui/AppIcon.vue'
import type { Choice } from '../ui/choice'
import SegmentedControl from '../ui/SegmentedControl.vue'
import GroupLegend from '../views/GroupLegend.vue'
import { covariateColourings } from './choices'
import DrawingControls from './DrawingControls.vue'
import DrawingStage from './DrawingStage.vue'
import { nodesOf } from './lookup'
import NettingSlider from './NettingSlider.vue'
import SaveDrawingMenu from './SaveDrawingMenu.vue'
import { useDrawing } from './store'
import { useLayout } from './useLayout'
import { prefersStillness, usePlay } from './usePlay'

const LEGEND_ROWS = 18
const TOOLS: Choice<Tool>[] = [
  { value: 'pan', label: 'Pan' },
  { value: 'lasso', label: 'Lasso' },
]

const { run, explorable } = defineProps<{
  run?: RunRecord
  /** Whether it zooms, pans and searches from the start. */
  explorable?: boolean
}>()
const data = useData()
const selection = useSelection()
const state = useDrawing()
const views = useViews()
const stage = useTemplateRef('stage')
const isExploring = ref(explorable)
const tool = ref<Tool>('pan')

const { drawing, isFinished, problem } = useLayout(() => ({ runId: run?.id, at: state.at }))
const covariate = computed(() =>
  run && nettedOut(run.summary) && !state.at ? covariateNames(run.summary) : null,
)

// While it plays, the covariate's colours stand in for the communities', so that it is seen to go.
const { value: played, play, stop } = usePlay(() => isFinished.value)
const isPlaying = computed(() => played.value !== null)
const mix = computed({
  get: () => (drawing.value?.after ? (played.value ?? state.mix) : 0),
  set(value) {
    // Whoever takes over the slider keeps the colours that they were watching.
    state.colouring = colouring.value
    stop()
    state.mix = value
  },
})
const colouring = computed({
  get: (): Colouring | null =>
    run && isPlaying.value && state.colouring?.by === 'community'
      ? covariateColourings(run.summary)[0]
      : state.colouring,
  set(value) {
    stop()
    state.colouring = value
  },
})

function replay() {
  state.mix = 1
  play()
}

if (run && covariate.value && !explorable && state.playedRun !== run.id) {
  state.playedRun = run.id
  if (!prefersStillness()) replay()
}
watch([() => state.at, () => state.colouring, () => selection.current], stop)

const { answer: sample } = useQuery('linkSample', () => data.dataset && {})
const coloured = useQuery(
  'nodeGroups',
  () => data.dataset && colouring.value && { runId: run?.id, colouring: colouring.value },
)
const { answer: mask } = useQuery(
  'selectionMask',
  () => selection.current && { runId: run?.id, selection: selection.current },
)

const plain = computed((): Grouping => {
  const size = data.dataset?.nodes ?? 0
  const groups = [{ label: 'Node', size, colour: { index: 0 } }]
  return { groups, codes: new Int32Array(size) }
})
/** Answers about the last data set linger until those about a new one arrive. */
const fitsData = (perNode?: ArrayLike<number> | null) => perNode?.length === data.dataset?.nodes
const grouping = computed(() =>
  fitsData(coloured.answer.value?.codes) ? coloured.answer.value! : plain.value,
)
const links = computed(() => (fitsData(sample.value?.degrees) ? sample.value : null))
const selected = computed(() => selection.current && mask.value)
const selectedNodes = computed(() => selected.value && nodesOf(selected.value))

/** A long legend of short labels stands in columns. */
const legendColumns = computed(() => {
  const { groups } = grouping.value
  const areShort = 2 * groups.filter(({ label }) => label.length <= 4).length > groups.length
  return areShort && groups.length > LEGEND_ROWS ? 2 : 1
})

const title = computed(() => {
  if (state.at) return 'The network, with nodes at their places'
  return covariate.value ? 'The network, before and after netting out' : 'The network'
})
const caption = computed(() => {
  if (problem.value) return ''
  if (!drawing.value) return 'Placing the nodes…'
  if (!isFinished.value) return `Placing the nodes… ${formatShare(drawing.value.progress, 1)}`
  const count = selectedNodes.value && `${plural(selectedNodes.value.length, 'node')} selected.`
  const meaning = state.at ? '' : 'Linked nodes lie close together.'
  const extent = stage.value?.caption || count
  return [extent, !isExploring.value && !count && meaning].filter(Boolean).join(' ')
})

function explore() {
  if (run) views.tab = 'Network'
  else isExploring.value = !isExploring.value
}

function reveal({ node }: NodeCard) {
  selection.select({ kind: 'nodes', nodes: [node] })
  views.wantsCloseUp = true
}
</script>

<template>
  <FigureCard class="figure" :title :caption :problem="problem ?? coloured.problem.value">
    <template #actions>
      <template v-if="isExploring">
        <SegmentedControl v-model="tool" label="Dragging" :choices="TOOLS" />
        <button class="button quiet" @click="stage?.fit()"><AppIcon name="fit" />Fit</button>
      </template>
      <button v-if="!explorable" class="button quiet" @click="explore">
        {{ isExploring ? 'Done' : 'Explore' }}
      </button>
      <SaveDrawingMenu
        :figure="{ runId: run?.id, colouring: colouring ?? undefined, mix, at: state.at }"
        :degrees="links?.degrees"
        :selected="selectedNodes"
        :disabled="!isFinished"
      />
    </template>
    <div
      class="body"
      :class="{ tall: isExploring && !explorable }"
      :aria-busy="!isFinished || isPlaying"
    >
      <DrawingControls v-model:colouring="colouring" v-model:at="state.at" :summary="run?.summary">
        <NodeSearch v-if="isExploring" class="search" :run-id="run?.id" @pick="reveal" />
      </DrawingControls>
      <div class="picture">
        <div class="room">
          <DrawingStage
            v-if="drawing && links"
            ref="stage"
            :run-id="run?.id"
            :drawing
            :mix
            :colouring="colouring ?? undefined"
            :grouping
            :links
            :selected
            :label="title"
            :tool="isExploring ? tool : undefined"
          />
        </div>
        <div v-if="colouring" class="key">
          <GroupLegend v-if="grouping !== plain" :groups="grouping.groups" :colouring />
        </div>
      </div>
      <NettingSlider
        v-if="covariate"
        v-model="mix"
        :covariate
        :disabled="!drawing?.after"
        @play="replay"
      />
    </div>
  </FigureCard>
</template>

<style scoped>
.figure :deep(.drawing) {
  display: flex;
}
/* Two lines are kept for the caption, so that the picture holds still when it changes. */
.figure :deep(figcaption) {
  min-height: 38px;
}
.body {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 6px;
  min-width: 0;
}
.tall {
  --picture-height: calc(100vh - 220px);
}
.search {
  flex: 0 0 140px;
  margin-left: auto;
}
.picture {
  display: flex;
  flex: 1;
  gap: 10px;
  min-height: var(--picture-height, 420px);
}
.room {
  position: relative;
  flex: 1;
}
.key {
  position: relative;
  width: clamp(120px, 20%, 170px);
}
.key :deep(ul) {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-columns: repeat(v-bind(legendColumns), minmax(0, 1fr));
  height: fit-content;
  max-height: 100%;
  margin: auto 0;
}
.key :deep(button) {
  max-width: 100%;
  height: 19px;
}
</style>
