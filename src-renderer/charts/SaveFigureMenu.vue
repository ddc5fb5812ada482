<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { useTheme } from '../design/theme'
import { useJobs } from '../engine/jobs'
import { saveFile, suggestName } from '../state/save'
import AppIcon from '../ui/AppIcon.vue'
import type { FigureParts } from '../ui/figure'
import { figureSvg, svgToPng } from './print'

const { title, caption, parts } = defineProps<{
  title: string
  caption?: string
  parts: FigureParts
}>()
const jobs = useJobs()
const theme = useTheme()

const printChart = () =>
  theme.inLight(() =>
    figureSvg({ title, caption, ...parts.chart!(), legend: parts.legend?.() }, theme.look),
  )

const save = (format: 'svg' | 'png') =>
  jobs.attempt(async () => {
    const svg = await (parts.svg ?? printChart)()
    const stem =
      title
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-')
        .slice(0, 80) ?? 'figure'
    await saveFile(suggestName(`${stem}.${format}`), format === 'svg' ? svg : await svgToPng(svg))
  })
</script>

<template>
  <div class="save">
    <DropdownMenuRoot :modal="false">
      <DropdownMenuTrigger class="button quiet" aria-label="Save figure" title="Save figure">
        <AppIcon name="export" />
      </DropdownMenuTrigger>
      <DropdownMenuContent class="card" align="end" :side-offset="4">
        <DropdownMenuItem @select="save('svg')">Save as SVG</DropdownMenuItem>
        <DropdownMenuItem @select="save('png')">Save as PNG</DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuRoot>
  </div>
</template>

<style scoped>
.save {
  flex: none;
  margin-right: -6px;
}
.save :deep([role='menu']) {
  z-index: 5;
  padding: 4px;
  outline: none;
  box-shadow: var(--shadow);
}
.save :deep([role='menuitem']) {
  padding: 5px 10px;
  border-radius: var(--radius);
  white-space: nowrap;
  cursor: pointer;
}
.save :deep([data-highlighted]) {
  background: var(--accent-wash);
}
</style>
