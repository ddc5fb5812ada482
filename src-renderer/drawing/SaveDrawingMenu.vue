<script setup lang="ts">
import type { RequestInput } from '@core/api/requests'
import { bestLinked } from '@core/queries/best-linked'
import {
  DropdownMenuLabel,
  DropdownMenuRadioGroup,
  DropdownMenuRadioItem,
  DropdownMenuSeparator,
} from 'reka-ui'
import { ref } from 'vue'
import SaveMenu from '../charts/SaveMenu.vue'
import { useHost } from '../engine/host'
import { withoutProxies } from '../engine/useQuery'

const LABELS = { none: 'None', selected: 'The selected nodes', best: 'The best connected' }
const MOST_LABELS = { none: 0, selected: 100, best: 15 }

const { figure, degrees, selected } = defineProps<{
  figure: Omit<RequestInput<'drawingFigure'>, 'labelled'>
  degrees?: Uint32Array
  selected: Uint32Array | null
  disabled: boolean
}>()
const host = useHost()
const labels = ref<keyof typeof LABELS>('none')

function labelled(degrees: Uint32Array) {
  const among = labels.value === 'selected' ? selected : degrees.map((_, node) => node)
  return among ? bestLinked(among, MOST_LABELS[labels.value], (node) => degrees[node]) : []
}

const print = () =>
  host.call('drawingFigure', withoutProxies({ ...figure, labelled: labelled(degrees!) }))
</script>

<template>
  <SaveMenu label="Save the drawing" stem="drawing" :print :disabled="disabled || !degrees">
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
  </SaveMenu>
</template>
