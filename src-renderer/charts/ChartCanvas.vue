<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { init, type EChartsType } from './echarts'
import { useResize } from './useResize'

const { option } = defineProps<{ option: EChartsOption; label: string }>()
const element = useTemplateRef('element')
let chart: EChartsType | undefined

const draw = () => chart?.setOption(option, { notMerge: true })

onMounted(() => {
  chart = init(element.value)
  draw()
})
onBeforeUnmount(() => chart?.dispose())
watch(() => option, draw)
useResize(element, () => chart?.resize())

defineExpose({ fit: draw })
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
