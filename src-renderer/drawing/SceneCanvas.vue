<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { paintScene, type Scene } from './scene'

/** The window gets its turn after so many milliseconds of painting. */
const SLICE = 12
const MOST_PIXEL_RATIO = 2

const { scene } = defineProps<{ scene: Scene }>()
const canvas = useTemplateRef('canvas')
const sheet = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
let painting: { of: Scene; steps: ReturnType<typeof paintScene> } | null = null
let request = 0

function begin() {
  const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO)
  sheet.canvas.width = Math.max(1, Math.round(ratio * scene.camera.width))
  sheet.canvas.height = Math.max(1, Math.round(ratio * scene.camera.height))
  return { of: scene, steps: paintScene(sheet, scene) }
}

function show(image: ImageData) {
  Object.assign(canvas.value!, { width: image.width, height: image.height })
  canvas.value!.getContext('2d')!.putImageData(image, 0, 0)
}

/** A picture once begun is finished, so that a scene which keeps changing is still seen. */
function paint() {
  request = 0
  painting ??= begin()
  const end = performance.now() + SLICE
  let step = painting.steps.next()
  while (!step.done && performance.now() < end) step = painting.steps.next()
  if (!step.done) return schedule()
  show(step.value)
  if (painting.of !== scene) schedule()
  painting = null
}

function schedule() {
  request ||= requestAnimationFrame(paint)
}

onMounted(schedule)
watch(() => scene, schedule)
onBeforeUnmount(() => cancelAnimationFrame(request))
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
