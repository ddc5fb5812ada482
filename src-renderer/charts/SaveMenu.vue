<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { useJobs } from '../engine/jobs'
import { saveFile, suggestName } from '../state/save'
import AppIcon from '../ui/AppIcon.vue'
import { svgToPng } from './print'

const { stem, print } = defineProps<{
  label: string
  /** The file's suggested name, without its ending. */
  stem: string
  /** Gives the figure as SVG. */
  print: () => string | Promise<string>
  disabled?: boolean
}>()
const jobs = useJobs()

const save = (format: 'svg' | 'png') =>
  jobs.attempt(async () => {
    const svg = await print()
    await saveFile(suggestName(`${stem}.${format}`), format === 'svg' ? svg : await svgToPng(svg))
  })
</script>

<template>
  <div class="save">
    <DropdownMenuRoot :modal="false">
      <DropdownMenuTrigger class="button quiet" :aria-label="label" :title="label" :disabled>
        <AppIcon name="export" />
      </DropdownMenuTrigger>
      <DropdownMenuContent class="card" align="end" :side-offset="4">
        <DropdownMenuItem @select="save('svg')">Save as SVG</DropdownMenuItem>
        <DropdownMenuItem @select="save('png')">Save as PNG</DropdownMenuItem>
        <slot />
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
.save :deep(:is([role^='menuitem'], .hint)) {
  padding: 5px 10px;
  border-radius: var(--radius);
  white-space: nowrap;
}
.save :deep([role='separator']) {
  margin: 4px 0;
  border-top: 1px solid var(--line);
}
.save :deep([role='menuitemradio'])::before {
  display: inline-block;
  width: 11px;
  height: 11px;
  margin: 0 8px -1px 0;
  border: 1px solid var(--ink-soft);
  border-radius: 50%;
  box-sizing: border-box;
  content: '';
}
.save :deep([aria-checked='true'])::before {
  border: 3.5px solid var(--accent);
}
.save :deep([data-disabled]) {
  opacity: 0.5;
}
.save :deep([data-highlighted]) {
  background: var(--accent-wash);
  outline: none;
  cursor: pointer;
}
</style>
