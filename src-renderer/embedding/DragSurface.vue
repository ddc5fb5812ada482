<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { isClick, outlineOf, pixelOf, type Tool } from './gesture'
import type { Place } from './points'

const { tool } = defineProps<{
  /** What dragging does. Without one the picture can only be clicked. */
  tool?: Tool
}>()
const emit = defineEmits<{
  point: [pixel: Place | null]
  pick: [pixel: Place]
  enclose: [polygon: Place[]]
  /** At each step of a drag that pans, with its pixels so far. */
  pull: [path: Place[]]
}>()

/** The pixels passed since the button went down. */
const path = shallowRef<Place[] | null>(null)
const outline = computed(() => (tool && path.value ? outlineOf(tool, path.value) : []))

function press(event: PointerEvent) {
  if (event.button !== 0) return
  const surface = event.currentTarget as HTMLElement
  surface.setPointerCapture(event.pointerId)
  path.value = [pixelOf(event)]
}

function move(event: PointerEvent) {
  const pixel = pixelOf(event)
  emit('point', path.value ? null : pixel)
  if (!path.value) return
  path.value = [...path.value, pixel]
  if (tool === 'pan') emit('pull', path.value)
}

function release() {
  if (path.value && isClick(path.value)) emit('pick', path.value[0])
  else if (outline.value.length >= 3) emit('enclose', outline.value)
  path.value = null
}
</script>

<template>
  <div
    class="surface"
    :class="tool"
    @pointerdown="press"
    @pointermove="move"
    @pointerup="release"
    @pointercancel="path = null"
    @pointerleave="emit('point', null)"
    @keydown.esc="path = null"
  >
    <svg aria-hidden="true"><polygon :points="outline.join(' ')" /></svg>
    <slot />
  </div>
</template>

<style scoped>
.surface {
  position: absolute;
  inset: 0;
  user-select: none;
}
.lasso,
.box {
  cursor: crosshair;
  touch-action: none;
}
.pan {
  cursor: grab;
  touch-action: none;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: var(--accent);
  fill-opacity: 0.1;
  fill-rule: evenodd;
  stroke: var(--accent);
  stroke-dasharray: 4 3;
  pointer-events: none;
}
</style>
