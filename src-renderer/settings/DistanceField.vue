<script setup lang="ts">
import { distanceLabel } from '@core/analysis/pair-choices'
import type { ColumnSummary } from '@core/graph/summary'
import { findCoordinates } from '@core/queries/coordinates'
import { isSameDistance } from '@core/queries/pair-setting'
import { capitalised } from '@core/wording/effects'
import { computed, shallowRef } from 'vue'
import { columnChoices } from '../ui/choice'
import SelectField from '../ui/SelectField.vue'
import type { DistanceDraft } from '../state/distance'

const AXES = ['First coordinate', 'Second coordinate', 'Third coordinate']
const GLOBE_AXES = ['Latitude', 'Longitude']

const { columns, measures = [] } = defineProps<{
  columns: ColumnSummary[]
  /** The columns whose difference is worth offering. */
  measures?: string[]
}>()
const draft = defineModel<DistanceDraft>({ required: true })

const numeric = computed(() => columns.filter(({ kind }) => kind === 'numeric'))
const offered = computed(() => [
  ...findCoordinates(columns),
  ...measures.map((name) => ({ columns: [name], globe: false })),
])
/** The last that was picked by hand. Its menus stay, even if it happens to be on offer. */
const picked = shallowRef<DistanceDraft>(null)

function pick(globe: boolean, names: string[]) {
  draft.value = picked.value = { columns: names, globe }
}

const choice = computed({
  get() {
    if (!draft.value) return 'none'
    const index = offered.value.findIndex((each) => isSameDistance(each, draft.value))
    if (index >= 0 && !isSameDistance(picked.value, draft.value)) return String(index)
    return draft.value.globe ? 'globe' : 'space'
  },
  set(value) {
    if (value === 'space' || value === 'globe') return pick(value === 'globe', [])
    picked.value = null
    draft.value = offered.value[Number(value)] ?? null
  },
})
const choices = computed(() => [
  { value: 'none', label: 'None' },
  ...offered.value.map((each, i) => ({
    value: String(i),
    label: capitalised(distanceLabel(each)),
  })),
  { value: 'space', label: 'Straight line in…', group: 'Choose the columns' },
  ...(numeric.value.length > 1
    ? [{ value: 'globe', label: 'On the globe, from…', group: 'Choose the columns' }]
    : []),
])

const axes = computed(() => {
  if (choice.value === 'globe') return GLOBE_AXES
  return choice.value === 'space' ? AXES.slice(0, numeric.value.length) : []
})
const names = computed(() => axes.value.map((_, axis) => draft.value?.columns[axis] ?? ''))
const columnsFor = (own: string) => [
  { value: '', label: 'None' },
  ...columnChoices(numeric.value.filter(({ name }) => name === own || !names.value.includes(name))),
]

function setAxis(axis: number, name: string) {
  const changed = names.value.map((old, i) => (i === axis ? name : old))
  pick(choice.value === 'globe', changed)
}
</script>

<template>
  <template v-if="numeric.length">
    <SelectField v-model="choice" label="Distance" :choices />
    <SelectField
      v-for="(label, axis) in axes"
      :key="label"
      :label
      :model-value="names[axis]"
      :choices="columnsFor(names[axis])"
      @update:model-value="setAxis(axis, $event)"
    />
  </template>
</template>
