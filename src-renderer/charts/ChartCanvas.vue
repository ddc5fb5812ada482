<script setup lang="ts">
import type { ECElementEvent, EChartsOption } from 'echarts'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { offerFigurePart } from '../ui/figure'
import { init, type EChartsType } from './echarts'
import { useResize } from './useResize'

const { option } = defineProps<{ option: EChartsOption; label: string }>()
const emit = defineEmits<{
  /** A click on a mark. */
  click: [event: ECElementEvent]
  /** A click anywhere between the axes, in their units. */
  plotClick: [place: [number, number]]
}>()
const element = useTemplateRef('element')
let chart: EChartsType | undefined

const draw = () => chart?.setOption(option, { notMerge: true })

/** Between pixels from the chart's corner and the units of its axes. */
const toPlace = (pixel: number[]) => chart!.convertFromPixel('grid', pixel) as [number, number]
const toPixel = (place: number[]) => chart!.convertToPixel('grid', place) as [number, number]

onMounted(() => {
  chart = init(element.value)
  chart.on('click', (event) => void emit('click', event as ECElementEvent))
  chart.getZr().on('click', ({ offsetX, offsetY }) => {
    const pixel = [offsetX, offsetY]
    if (chart?.containPixel('grid', pixel)) emit('plotClick', toPlace(pixel))
  })
  draw()
})
onBeforeUnmount(() => {
  // A large heatmap is painted over several frames, which only a newer painting calls off.
  chart?.clear()
  chart?.getZr().refreshImmediately()
  chart?.dispose()
})
watch(() => option, draw)
useResize(element, () => {
  // The observer also reports the first size, and a large chart is slow to draw twice.
  const { clientWidth, clientHeight } = element.value ?? {}
  if (clientWidth !== chart?.getWidth() || clientHeight !== chart?.getHeight()) chart?.resize()
})
offerFigurePart('chart', () => ({ option, width: chart!.getWidth(), height: chart!.getHeight() }))

defineExpose({ toPlace, toPixel })
</script>

<template>
  <div ref="element" class="chart" role="img" :aria-label="label" />
</template>

<style scoped>
.chart {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
</style>
