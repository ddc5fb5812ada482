<script setup lang="ts">
import type { Colouring } from '@core/queries/appearance'
import type { EmbeddingView } from '@core/queries/embedding'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import DragSurface from './DragSurface.vue'
import { pixelOf, type Tool } from './gesture'
import PointLabel from './PointLabel.vue'
import { frameAround, nearestPoint, type Hit, type Place } from './points'
import { scatterChart, scatterSeries } from './scatter'
import { useFrame } from './useFrame'

const REACH_PIXELS = 9
const ARROWS: Record<string, Place> = {
  ArrowLeft: [-0.1, 0],
  ArrowRight: [0.1, 0],
  ArrowUp: [0, 0.1],
  ArrowDown: [0, -0.1],
}

const { view, selected } = defineProps<{
  runId: number
  colouring: Colouring
  view: EmbeddingView
  selected: Uint8Array | null
  label: string
  /** What dragging does. */
  tool: Tool
}>()
const emit = defineEmits<{ pick: [node: number | null]; enclose: [polygon: Place[]] }>()

const theme = useTheme()
const chart = useTemplateRef('chart')
const whole = computed(() => frameAround(view.points))
const { frame, isWhole, fit, zoom, pan } = useFrame(() => whole.value)

const series = computed(() => scatterSeries(view, theme.look, selected, frame.value))
const option = computed(() => scatterChart(series.value, view.axes, frame.value, theme.look))

const hovered = shallowRef<Hit | null>(null)
watch(option, () => (hovered.value = null))

const placeOf = (pixel: Place) => chart.value!.toPlace(pixel)

function between(from: Place, to: Place): Place {
  const [start, end] = [placeOf(from), placeOf(to)]
  return [end[0] - start[0], end[1] - start[1]]
}

const hitAt = (pixel: Place) =>
  nearestPoint(view, placeOf(pixel), between([0, 0], [REACH_PIXELS, REACH_PIXELS]))

function scroll(event: WheelEvent) {
  event.preventDefault()
  zoom(Math.exp(-event.deltaY / 500), placeOf(pixelOf(event)))
}

function type(event: KeyboardEvent) {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const [[left, right], [bottom, top]] = frame.value
  const arrow = ARROWS[event.key]
  if (arrow) pan([arrow[0] * (right - left), arrow[1] * (top - bottom)])
  else if (event.key === '+' || event.key === '=') zoom(1.4)
  else if (event.key === '-') zoom(1 / 1.4)
  else if (event.key === 'Enter') emit('enclose', outlineOfFrame())
  else return
  event.preventDefault()
}

function outlineOfFrame(): Place[] {
  const [[left, right], [bottom, top]] = frame.value
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]
}

const KEYBOARD = {
  tabindex: 0,
  role: 'application',
  'aria-label': 'Plot. Arrows pan, plus and minus zoom, and Enter selects the nodes in view.',
}

defineExpose({ fit, isWhole })
</script>

<template>
  <ChartCanvas ref="chart" :option :label />
  <DragSurface
    :tool
    :class="{ over: hovered }"
    v-bind="KEYBOARD"
    @point="hovered = $event && hitAt($event)"
    @pick="emit('pick', hitAt($event)?.node ?? null)"
    @enclose="emit('enclose', $event.map(placeOf))"
    @pull="pan(between($event.at(-1)!, $event.at(-2)!))"
    @wheel="scroll"
    @keydown="type"
  >
    <PointLabel
      v-if="hovered && chart"
      :node="hovered.node"
      :run-id
      :colouring
      :group="view.groups[hovered.group]"
      :pixel="chart.toPixel(hovered.place)"
    />
  </DragSurface>
</template>

<style scoped>
.surface.over {
  cursor: pointer;
}
</style>
