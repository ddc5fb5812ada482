<script setup lang="ts">
import cytoscape from 'cytoscape'
import { useTemplateRef, watchPostEffect } from 'vue'
import { useTheme } from '../design/theme'
import { partElements, partStyle, type Part } from './elements'

const part = defineProps<Part>()
const theme = useTheme()
const element = useTemplateRef('element')

// The drawing beneath takes the pointer, and this layer is made anew whenever that has moved.
watchPostEffect((onCleanup) => {
  const container = element.value
  if (!container) return
  const network = cytoscape({
    container,
    elements: partElements(part, [container.clientWidth, container.clientHeight]),
    style: partStyle(part, theme.look),
    layout: { name: 'preset', fit: false },
  })
  onCleanup(() => network.destroy())
})
</script>

<template>
  <div class="layer" aria-hidden="true"><div ref="element" class="part" /></div>
</template>

<style scoped>
.layer {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
.part {
  position: relative;
  height: 100%;
}
</style>
