<script setup lang="ts">
import type { RequestInput } from '@core/api/requests'
import { bestLinked } from '@core/queries/best-linked'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuRadioGroup,
  DropdownMenuRadioItem,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import { ref } from 'vue'
import { svgToPng } from '../charts/print'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { withoutProxies } from '../engine/useQuery'
import { saveFile, suggestName } from '../state/save'
import AppIcon from '../ui/AppIcon.vue'

const LABELS = { none: 'None', selected: 'The selected nodes', best: 'The best connected' }
const MOST_LABELS = { none: 0, selected: 100, best: 15 }

const { figure, degrees, selected } = defineProps<{
  figure: Omit<RequestInput<'drawingFigure'>, 'labelled'>
  degrees?: Uint32Array
  selected: Uint32Array | null
  disabled: boolean
}>()
const host = useHost()
const jobs = useJobs()
const labels = ref<keyof typeof LABELS>('none')

function labelled(degrees: Uint32Array) {
  const among = labels.value === 'selected' ? selected : degrees.map((_, node) => node)
  return among ? bestLinked(among, MOST_LABELS[labels.value], (node) => degrees[node]) : []
}

const save = (format: 'svg' | 'png') =>
  jobs.attempt(async () => {
    const request = withoutProxies({ ...figure, labelled: labelled(degrees!) })
    const svg = await host.call('drawingFigure', request)
    await saveFile(suggestName(`drawing.${format}`), format === 'svg' ? svg : await svgToPng(svg))
  })
</script>

<template>
  <div class="save">
    <DropdownMenuRoot :modal="false">
      <DropdownMenuTrigger
        class="button quiet"
        aria-label="Save the drawing"
        title="Save the drawing"
        :disabled="disabled || !degrees"
      >
        <AppIcon name="export" />
      </DropdownMenuTrigger>
      <DropdownMenuContent class="card" align="end" :side-offset="4">
        <DropdownMenuItem @select="save('svg')">Save as SVG</DropdownMenuItem>
        <DropdownMenuItem @select="save('png')">Save as PNG</DropdownMenuItem>
        <DropdownMenuSeparator />
        <DropdownMenuRadioGroup v-model="labels" aria-label="Names to print">
          <DropdownMenuLabel class="hint">Names to print</DropdownMenuLabel>
          <DropdownMenuRadioItem
            v-for="(label, value) in LABELS"
            :key="value"
            :value
            :disabled="value === 'selected' && !selected"
            @select.prevent
            >{{ label }}</DropdownMenuRadioItem
          >
        </DropdownMenuRadioGroup>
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
