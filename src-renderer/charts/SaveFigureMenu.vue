<script setup lang="ts">
import { computed } from 'vue'
import { useTheme } from '../design/theme'
import type { FigureParts } from '../ui/figure'
import { figureSvg } from './print'
import SaveMenu from './SaveMenu.vue'

const { title, caption, parts } = defineProps<{
  title: string
  caption?: string
  parts: FigureParts
}>()
const theme = useTheme()

const printChart = () =>
  theme.inLight(() =>
    figureSvg({ title, caption, ...parts.chart!(), legend: parts.legend?.() }, theme.look),
  )

const print = () => (parts.svg ?? printChart)()

const stem = computed(
  () =>
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'figure',
)
</script>

<template>
  <SaveMenu label="Save figure" :stem :print />
</template>
