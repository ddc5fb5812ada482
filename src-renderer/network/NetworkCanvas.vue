<script setup lang="ts">
import type { NetworkView } from '@core/api/requests/network'
import cytoscape, { type Core } from 'cytoscape'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { useResize } from '../charts/useResize'
import { useTheme } from '../design/theme'
import { networkElements, networkStyle } from './elements'

const MARGIN = 20

const { view, highlighted } = defineProps<{
  view: NetworkView
  highlighted: number | null
  label: string
}>()
const theme = useTheme()
const element = useTemplateRef('element')
let network: Core

const paint = () => network.style(networkStyle(view, theme.look, highlighted))

/** Stretches the engine's unit square over the canvas. */
function fit() {
  network.resize().viewport({ zoom: 1, pan: { x: MARGIN, y: MARGIN } })
  const width = network.width() - 2 * MARGIN
  const height = network.height() - 2 * MARGIN
  network.nodes().positions((node) => {
    const { x, y } = view.nodes[Number(node.id().slice(1))]
    return { x: x * width, y: (1 - y) * height }
  })
}

function draw() {
  network.elements().remove()
  paint()
  network.add(networkElements(view))
  fit()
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
  network.on('mouseover mouseout', 'node', ({ target, type }) =>
    target.union(target.connectedEdges()).toggleClass('pointed', type === 'mouseover'),
  )
  draw()
})
onBeforeUnmount(() => network.destroy())
watch(() => view, draw)
watch([() => theme.look, () => highlighted], paint)
useResize(element, fit)

defineExpose({ fit })
</script>

<template>
  <div class="frame"><div ref="element" class="canvas" role="img" :aria-label="label" /></div>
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
}
</style>
