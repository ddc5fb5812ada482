<script setup lang="ts">
import type { Drawing } from '@core/layout/drawing'
import type { Colouring } from '@core/queries/appearance'
import type { Grouping } from '@core/queries/groups'
import type { LinkSample } from '@core/queries/network-parts'
import { insideOf } from '@core/queries/polygon'
import { markNodes } from '@core/queries/selection'
import { computed, defineAsyncComponent, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { useResize } from '../charts/useResize'
import { useTheme } from '../design/theme'
import type { Tool } from '../embedding/gesture'
import PointLabel from '../embedding/PointLabel.vue'
import { frameAround, type Place } from '../embedding/points'
import { useData } from '../state/data'
import { useSelection } from '../state/selection'
import { useViews } from '../state/views'
import { across, blendFrames, down, pixelOf, xOf, yOf, type Positions } from './camera'
import { describePart, describeWhole } from './caption'
import { dotRadii, radiusOf } from './dots'
import { groupOf, layersOf } from './inks'
import { frameOf, nearestNode, nodesOf } from './lookup'
import PointerSurface from './PointerSurface.vue'
import type { Scene } from './scene'
import SceneCanvas from './SceneCanvas.vue'
import { useCamera } from './useCamera'
import { usePart } from './usePart'

const PartLayer = defineAsyncComponent(() => import('../network/PartLayer.vue'))

const REACH_PIXELS = 9
const MOST_NAMED_FREELY = 150
const LANDMARKS = 14
/** A close-up is never tighter than what would hold this many nodes, were they evenly spread. */
const LEAST_IN_CLOSE_UP = 60

const { runId, drawing, mix, grouping, links, selected, tool } = defineProps<{
  runId?: number
  drawing: Drawing
  mix: number
  colouring?: Colouring
  grouping: Grouping
  links: LinkSample
  selected: Uint8Array | null
  label: string
  /** What dragging does. Without one there is no zoom, and no names but those of a selected node. */
  tool?: Tool
}>()
const data = useData()
const selection = useSelection()
const theme = useTheme()
const views = useViews()

const element = useTemplateRef('element')
const size = shallowRef<Place | null>(null)
useResize(element, () => (size.value = [element.value!.clientWidth, element.value!.clientHeight]))

const nodeCount = computed(() => links.degrees.length)
const edgeCount = computed(() => data.dataset?.edges ?? 0)
const positions = computed<Positions>(() => ({
  from: drawing.before,
  to: drawing.after ?? drawing.before,
  mix,
}))
const frames = computed(() =>
  [drawing.before, drawing.after ?? drawing.before].map((xy) => frameAround([xy])),
)
const { camera, zoom, isWhole, fit, show, pan, zoomBy } = useCamera(
  () => blendFrames(frames.value[0], frames.value[1], mix),
  () => size.value ?? [1, 1],
)
const dots = computed(() => {
  const side = Math.min(camera.value.width, camera.value.height)
  const radii = dotRadii(nodeCount.value, (2 * edgeCount.value) / nodeCount.value, side, zoom.value)
  return { positions: positions.value, radii, degrees: links.degrees, codes: grouping.codes }
})

const centre = computed(() => {
  const { current } = selection
  return current?.kind === 'nodes' && current.nodes.length === 1 ? current.nodes[0] : undefined
})
const part = usePart(
  () => runId,
  () =>
    size.value && (tool || centre.value !== undefined)
      ? {
          camera: camera.value,
          positions: positions.value,
          degrees: links.degrees,
          selected,
          centre: centre.value,
        }
      : null,
)
/** Of a whole network, an even sample of the links says more than those among its hubs. */
const showsSample = computed(() => !selected && isWhole.value && !part.value?.mutual)
const marks = computed(() =>
  part.value?.nodes.map(({ node, name }) => ({
    name,
    pixel: pixelOf(camera.value, positions.value, node),
    radius: radiusOf(dots.value, node),
    colour: theme.look.colour(groupOf(grouping, node).colour),
  })),
)

/** A crowd gets a few names as landmarks, and none if they are only numbers. */
const mostNames = computed(() => {
  if (!part.value || part.value.total <= MOST_NAMED_FREELY) return MOST_NAMED_FREELY
  return part.value.nodes.some(({ name }) => /\p{L}/u.test(name)) ? LANDMARKS : 0
})

const layers = computed(() => layersOf(grouping.groups, selected, theme.look))
const scene = computed<Scene>(() => ({
  camera: camera.value,
  dots: dots.value,
  layers: layers.value,
  links: showsSample.value ? links.edges : null,
  outline: drawing.outline,
  look: theme.look,
}))

const caption = computed(() => {
  if (showsSample.value) {
    return describeWhole(nodeCount.value, links.edges.length / 2, edgeCount.value)
  }
  if (!part.value) return ''
  const of = centre.value !== undefined ? 'neighbours' : selected ? 'selection' : 'view'
  return describePart(part.value, of)
})

const hovered = shallowRef<number | null>(null)
watch([camera, positions], () => (hovered.value = null))
const nodeAt = (pixel: Place) => nearestNode(camera.value, positions.value, pixel, REACH_PIXELS)

function pick(pixel: Place) {
  const node = nodeAt(pixel)
  if (node === null) selection.select(null)
  else selection.toggle({ kind: 'nodes', nodes: [node] })
}

function enclose(polygon: Place[]) {
  const [isInside, from, at] = [insideOf(polygon), camera.value, positions.value]
  const isEnclosed = (node: number) =>
    isInside(across(from, xOf(at, node)), down(from, yOf(at, node)))
  selection.select(markNodes(nodeCount.value, isEnclosed))
}

/** The selected nodes, or the one with its neighbours; null until they are known. */
function closeUpNodes() {
  if (centre.value === undefined) return selected && nodesOf(selected)
  const near = part.value?.nodes.map(({ node }) => node)
  return near?.[0] === centre.value ? Uint32Array.from(near) : null
}

watchEffect(
  () => {
    const nodes = views.wantsCloseUp && tool && size.value && closeUpNodes()
    if (!nodes) return
    views.wantsCloseUp = false
    const frame = frameOf(positions.value, nodes, Math.sqrt(LEAST_IN_CLOSE_UP / nodeCount.value))
    if (frame) show(frame)
  },
  { flush: 'post' },
)
watch(() => tool === undefined, fit)

defineExpose({ fit, caption })
</script>

<template>
  <div ref="element" class="stage">
    <SceneCanvas v-if="size" :scene />
    <PartLayer
      v-if="part && marks"
      :marks
      :edges="showsSample ? undefined : part.edges"
      :mutual="part.mutual"
      :has-centre="centre !== undefined"
      :most-names
    />
    <PointerSurface
      :label
      :tool
      :class="{ over: hovered !== null }"
      @point="hovered = $event && nodeAt($event)"
      @pick="pick"
      @enclose="enclose"
      @pan="pan"
      @zoom="zoomBy"
      @fit="fit"
    />
    <PointLabel
      v-if="hovered !== null"
      :node="hovered"
      :run-id
      :colouring
      :group="groupOf(grouping, hovered)"
      :pixel="pixelOf(camera, positions, hovered)"
    />
  </div>
</template>

<style scoped>
.stage {
  position: absolute;
  inset: 0;
}
.stage .over {
  cursor: pointer;
}
</style>
