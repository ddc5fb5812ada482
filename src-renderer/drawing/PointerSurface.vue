<script setup lang="ts">
import DragSurface from '../embedding/DragSurface.vue'
import { isClick, outlineOf, pixelOf, type Tool } from '../embedding/gesture'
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

function pull(path: Place[]) {
  const [[x, y], pixel] = path.slice(-2)
  if (!isClick(path)) emit('pan', [pixel[0] - x, pixel[1] - y])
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
  <DragSurface
    :tool
    :role="tool ? 'application' : 'img'"
    :tabindex="tool && 0"
    :aria-label="tool ? `${label}. ${HELP}` : label"
    @point="emit('point', $event)"
    @pick="emit('pick', $event)"
    @enclose="emit('enclose', $event)"
    @pull="pull"
    @wheel="scroll"
    @keydown="type"
  />
</template>

<style scoped>
.surface {
  outline-offset: -2px;
}
</style>
