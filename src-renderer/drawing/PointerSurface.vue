<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { isClick, outlineOf, type Tool } from '../embedding/gesture'
import type { Place } from '../embedding/points'

const ZOOM_STEP = 1.5
const PAN_STEP = 60

const { tool } = defineProps<{
  label: string
  /** What dragging does. Without one the picture stays still, and can only be clicked. */
  tool?: Tool
}>()
const emit = defineEmits<{
  point: [pixel: Place | null]
  pick: [pixel: Place]
  enclose: [polygon: Place[]]
  pan: [by: Place]
  zoom: [factor: number, pixel?: Place]
  fit: []
}>()

/** The pixels passed since the button went down. */
const path = shallowRef<Place[] | null>(null)
const outline = computed(() => (tool && path.value ? outlineOf(tool, path.value) : []))
const pixelOf = ({ offsetX, offsetY }: MouseEvent): Place => [offsetX, offsetY]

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
  const [x, y] = path.value.at(-1)!
  path.value = [...path.value, pixel]
  if (tool === 'pan' && !isClick(path.value)) emit('pan', [pixel[0] - x, pixel[1] - y])
}

function release() {
  if (path.value && isClick(path.value)) emit('pick', path.value[0])
  else if (outline.value.length >= 3) emit('enclose', outline.value)
  path.value = null
}

function scroll(event: WheelEvent) {
  if (!tool) return
  event.preventDefault()
  emit('zoom', Math.exp(-event.deltaY / 400), pixelOf(event))
}

const KEYS: Record<string, (surface: HTMLElement) => void> = {
  '+': () => emit('zoom', ZOOM_STEP),
  '=': () => emit('zoom', ZOOM_STEP),
  '-': () => emit('zoom', 1 / ZOOM_STEP),
  '0': () => emit('fit'),
  ArrowLeft: () => emit('pan', [PAN_STEP, 0]),
  ArrowRight: () => emit('pan', [-PAN_STEP, 0]),
  ArrowUp: () => emit('pan', [0, PAN_STEP]),
  ArrowDown: () => emit('pan', [0, -PAN_STEP]),
  Enter: ({ clientWidth, clientHeight }) =>
    emit(
      'enclose',
      outlineOf('box', [
        [0, 0],
        [clientWidth, clientHeight],
      ]),
    ),
}

function type(event: KeyboardEvent) {
  if (!KEYS[event.key] || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  KEYS[event.key](event.currentTarget as HTMLElement)
}

const HELP =
  'Arrow keys move it, plus and minus zoom, 0 fits it, and Enter selects what is in view.'
</script>

<template>
  <div
    class="surface"
    :class="tool"
    :role="tool ? 'application' : 'img'"
    :tabindex="tool && 0"
    :aria-label="tool ? `${label}. ${HELP}` : label"
    @pointerdown="press"
    @pointermove="move"
    @pointerup="release"
    @pointercancel="path = null"
    @pointerleave="emit('point', null)"
    @wheel="scroll"
    @keydown="type"
    @keydown.esc="path = null"
  >
    <svg aria-hidden="true"><polygon :points="outline.join(' ')" /></svg>
  </div>
</template>

<style scoped>
.surface {
  position: absolute;
  inset: 0;
  outline-offset: -2px;
  user-select: none;
}
.lasso {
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
