<script setup lang="ts">
import { describeProblem } from '@core/base/errors'
import { plural } from '@core/base/numbers'
import { computed, watchEffect } from 'vue'
import { useData } from '../state/data'
import { useQuery } from '../engine/useQuery'
import CautionNote from '../ui/CautionNote.vue'
import type { Choice } from '../ui/choice'
import SegmentedControl from '../ui/SegmentedControl.vue'
import SizeBars from '../ui/SizeBars.vue'
import TextField from '../ui/TextField.vue'
import { parseBinning, restoreDraft, type CovariateDraft } from '../state/covariate'
import CutHistogram from './CutHistogram.vue'
import { useSettings } from '../state/settings'

const MODES: Choice<CovariateDraft['mode']>[] = [
  { value: 'values', label: 'Values' },
  { value: 'cuts', label: 'Cut points' },
  { value: 'quantiles', label: 'Quantiles' },
]

const draft = defineModel<CovariateDraft>({ required: true })
const data = useData()
const settings = useSettings()

const range = computed(() => data.findColumn(draft.value.column)?.range)
const binning = computed(() => parseBinning(draft.value))
const { answer: levels, problem } = useQuery('levels', () =>
  binning.value.error ? null : { column: draft.value.column, binning: binning.value.value },
)
const objection = computed(() =>
  problem.value ? describeProblem(problem.value) : levels.value?.objection,
)
watchEffect(() => (draft.value.refused = Boolean(objection.value)))

const published = computed(() => data.publishedBins(draft.value.column))
const usesPublished = computed(
  () => JSON.stringify(binning.value.value) === JSON.stringify(published.value?.binning),
)

const { answer: histogram } = useQuery('histogram', () => {
  if (!range.value || draft.value.mode === 'values') return null
  const bins = draft.value.mode === 'quantiles' ? binning.value.value : undefined
  const quantiles = bins && 'quantiles' in bins ? bins.quantiles : undefined
  return { column: draft.value.column, quantiles }
})
/** Moving a quantile makes cut points of them all. */
const cuts = computed({
  get() {
    const bins = binning.value.value
    if (!bins) return []
    return 'cuts' in bins ? bins.cuts : (histogram.value?.cuts ?? [])
  },
  set: (values) => Object.assign(draft.value, { mode: 'cuts', cuts: values.join(', ') }),
})

const rows = computed(() => {
  const { levels: labels = [], sizes = [] } = levels.value ?? {}
  return labels.map((label, level) => ({ label, size: sizes[level] }))
})

/** With no thousands comma, which here would start another cut. */
const asTyped = (value: number) => Number(value.toPrecision(6))
</script>

<template>
  <template v-if="range">
    <SegmentedControl v-model="draft.mode" label="Levels from" :choices="MODES" />
    <CutHistogram v-if="histogram?.counts.length" v-model="cuts" :histogram />
    <TextField
      v-if="draft.mode === 'cuts'"
      v-model="draft.cuts"
      label="Cut at"
      :placeholder="`Between ${asTyped(range.min)} and ${asTyped(range.max)}`"
      help="A value on a cut goes to the upper level. Put commas between cuts."
      :error="draft.cuts ? binning.error : undefined"
    />
    <TextField
      v-if="draft.mode === 'quantiles'"
      v-model="draft.quantiles"
      label="Number of levels"
      :error="binning.error"
    />
    <template v-if="published">
      <p v-if="usesPublished" class="hint">These are the cuts of {{ published.source }}.</p>
      <button v-else class="link" @click="draft = restoreDraft(draft.column, [published.binning])">
        Use the cuts of {{ published.source }}
      </button>
    </template>
  </template>
  <CautionNote v-if="objection">{{ objection }}</CautionNote>
  <SizeBars v-else-if="rows.length" label="Levels" :rows :limit="4" />
  <p v-if="levels?.missing" class="hint">
    No value for {{ plural(levels.missing, 'node') }}:
    {{
      settings.texts.missing === 'drop' ? 'left out of the analysis' : 'treated as one more level'
    }}.
  </p>
</template>
