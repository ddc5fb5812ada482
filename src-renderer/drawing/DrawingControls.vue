<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import type { Colouring } from '@core/queries/appearance'
import { computed } from 'vue'
import { useData } from '../state/data'
import { useViews } from '../state/views'
import SegmentedControl from '../ui/SegmentedControl.vue'
import SelectField from '../ui/SelectField.vue'
import ColouringSelect from '../views/ColouringSelect.vue'
import { covariateColourings, placeChoices } from './choices'
import type { Places } from './store'

const LONGEST_LABEL = 16

const { summary } = defineProps<{ summary?: RunSummary }>()
const colouring = defineModel<Colouring | null>('colouring', { required: true })
const at = defineModel<Places>('at')
const data = useData()
const views = useViews()

function labelOf(each: Colouring) {
  if (!('column' in each)) return each.by === 'before' ? 'Groups before' : 'Communities'
  const { column } = each
  return column.length > LONGEST_LABEL ? `${column.slice(0, LONGEST_LABEL - 1)}…` : column
}

/** What was netted out, the communities, and the column that they match. */
const shortcuts = computed(() => {
  if (!summary) return []
  const covariates = covariateColourings(summary)
  const column = views.matchedColumn
  const isNew = column && !covariates.some((each) => 'column' in each && each.column === column)
  const all: Colouring[] = [...covariates, { by: 'community' }]
  if (isNew) all.push({ by: 'column', column })
  return all.map((each) => ({ value: JSON.stringify(each), label: labelOf(each) }))
})

const places = computed(() =>
  [{ label: 'Links', at: undefined }, ...placeChoices(data.columns, summary)].map(
    ({ label, at }) => ({ label, value: JSON.stringify(at ?? null) }),
  ),
)
</script>

<template>
  <div class="controls">
    <SegmentedControl
      v-if="shortcuts.length > 1"
      label="Colours"
      :choices="shortcuts"
      :model-value="JSON.stringify(colouring)"
      @update:model-value="colouring = JSON.parse($event)"
    />
    <ColouringSelect v-if="colouring" v-model="colouring" :summary />
    <SelectField
      v-if="places.length > 1"
      label="Arrange by"
      inline
      :choices="places"
      :model-value="JSON.stringify(at ?? null)"
      @update:model-value="at = JSON.parse($event) ?? undefined"
    />
    <slot />
  </div>
</template>

<style scoped>
.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px 14px;
}
</style>
