<script setup lang="ts">
import type {
  CommunityDisc,
  DrawnNode,
  NetworkHighlight,
  NetworkView,
} from '@core/queries/network-view'
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { useResize } from '../charts/useResize'
import { useTheme } from '../design/theme'
import { networkElements } from './elements'
import { describe, showHighlight, showPointed } from './marks'
import { networkPicture } from './picture'
import { networkStyle } from './style'
import cytoscape, { type Core, type EventObject } from 'cytoscape'

const ZOOM_STEP = 1.5
const PAN_STEP = 60
const RESTYLE_DELAY = 120

const { view, highlight, label } = defineProps<{
  view: NetworkView
  highlight: NetworkHighlight | null
  label: string
}>()
const emit = defineEmits<{
  pick: [item: DrawnNode | CommunityDisc | null]
  open: [item: DrawnNode | CommunityDisc]
}>()
const theme = useTheme()
const element = useTemplateRef('element')
const tip = shallowRef<{ lines: string[]; style: Record<string, string> } | null>(null)
let network: Core
let restyling: number | undefined

const paint = () => network.style(networkStyle(view, theme.look, network.zoom()))
const fit = () => network.viewport({ zoom: 1, pan: { x: 0, y: 0 } })

function draw() {
  tip.value = null
  network.resize().elements().remove()
  paint()
  network.add(networkElements(view, network.width(), network.height()))
  showHighlight(network, view, highlight)
}

function zoomBy(factor: number) {
  const renderedPosition = { x: network.width() / 2, y: network.height() / 2 }
  network.zoom({ level: network.zoom() * factor, renderedPosition })
}

const KEYS: Record<string, () => unknown> = {
  '+': () => zoomBy(ZOOM_STEP),
  '=': () => zoomBy(ZOOM_STEP),
  '-': () => zoomBy(1 / ZOOM_STEP),
  '0': fit,
  ArrowLeft: () => network.panBy({ x: PAN_STEP, y: 0 }),
  ArrowRight: () => network.panBy({ x: -PAN_STEP, y: 0 }),
  ArrowUp: () => network.panBy({ x: 0, y: PAN_STEP }),
  ArrowDown: () => network.panBy({ x: 0, y: -PAN_STEP }),
}

function onKey(event: KeyboardEvent) {
  if (!KEYS[event.key] || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  KEYS[event.key]()
}

function itemAt({ target }: EventObject) {
  if (target === network || !target.isNode()) return null
  return (target.hasClass('dot') ? view.nodes : view.discs)[target.data('index')]
}

function point({ target, renderedPosition: { x, y } }: EventObject) {
  // The space between a disc's members would otherwise flash a tooltip at every move.
  if (target.is('.disc') && !target.is('.pie')) return
  showPointed(network, view, target)
  const beside = (at: number, room: number, near: string, far: string) =>
    at < room / 2 ? { [near]: `${at + 14}px` } : { [far]: `${room - at + 14}px` }
  tip.value = {
    lines: describe(view, highlight, target),
    style: {
      ...beside(x, network.width(), 'left', 'right'),
      ...beside(y, network.height(), 'top', 'bottom'),
    },
  }
}

function stopPointing() {
  if (tip.value) showPointed(network, view, null)
  tip.value = null
}

onMounted(() => {
  network = cytoscape({
    container: element.value,
    minZoom: 0.5,
    maxZoom: 30,
    autoungrabify: true,
    autounselectify: true,
    boxSelectionEnabled: false,
  })
  network.on('add', 'node', ({ target }) => target.panify())
  network.on('mouseover', 'node, edge', point)
  network.on('mouseout viewport', stopPointing)
  network.on('onetap', (event) => emit('pick', itemAt(event)))
  network.on('dbltap', 'node', (event) => emit('open', itemAt(event)!))
  network.on('zoom', () => {
    clearTimeout(restyling)
    restyling = window.setTimeout(paint, RESTYLE_DELAY)
  })
})
onBeforeUnmount(() => {
  clearTimeout(restyling)
  network.destroy()
})

/** A new colouring keeps the zoom; a new layout does not. */
const outline = ({ scope, nodes }: NetworkView) => JSON.stringify([scope, nodes[0]?.x, nodes[0]?.y])
watch(
  () => view,
  (now, before) => {
    network.elements().remove()
    if (outline(now) !== outline(before)) fit()
    draw()
  },
)
watch(() => theme.look, paint)
watch(
  () => highlight,
  () => showHighlight(network, view, highlight),
)
// This also makes the first drawing.
useResize(element, draw)

defineExpose({
  fit,
  picture: (caption: string) => networkPicture(network, view.groups, caption, theme.look),
})
</script>

<template>
  <div class="frame" @mouseleave="stopPointing">
    <div
      ref="element"
      class="canvas"
      role="img"
      tabindex="0"
      :aria-label="`${label}. Arrow keys move it, plus and minus zoom, and 0 fits it.`"
      @keydown="onKey"
    />
    <div v-if="tip" class="tip" role="tooltip" :style="tip.style">
      <p v-for="(line, index) in tip.lines" :key="index" class="truncate">{{ line }}</p>
    </div>
  </div>
</template>

<style scoped>
.frame {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
.canvas {
  position: relative;
  height: 100%;
  outline-offset: -2px;
}
.tip {
  position: absolute;
  max-width: 260px;
  padding: 6px 9px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: var(--text-small);
  pointer-events: none;
}
.tip :first-child {
  font-weight: 600;
}
.tip :nth-child(n + 3):last-child {
  color: var(--ink-soft);
}
</style>
