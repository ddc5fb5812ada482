<script setup lang="ts">
import { describeProblem } from '@core/api/errors'
import { formatValue, plural } from '@core/views/numbers'
import { computed } from 'vue'
import { useData } from '../data/store'
import CautionNote from '../ui/CautionNote.vue'
import { columnChoices, type Choice } from '../ui/choice'
import PanelSection from '../ui/PanelSection.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import SelectField from '../ui/SelectField.vue'
import SizeBars from '../ui/SizeBars.vue'
import TextField from '../ui/TextField.vue'
import type { CovariateDraft } from './covariate'
import { useSettings } from './store'

const MODES: Choice<CovariateDraft['mode']>[] = [
  { value: 'values', label: 'Values' },
  { value: 'cuts', label: 'Cut points' },
  { value: 'quantiles', label: 'Quantiles' },
]

const data = useData()
const settings = useSettings()

const range = computed(
  () => settings.covariate && data.findColumn(settings.covariate.column)?.range,
)
const objection = computed(() =>
  settings.levelsProblem ? describeProblem(settings.levelsProblem) : settings.levels?.objection,
)
const rows = computed(() => {
  const { levels = [], sizes = [] } = settings.levels ?? {}
  return levels.map((label, level) => ({ label, size: sizes[level] }))
})
</script>

<template>
  <PanelSection title="Net out">
    <SelectField
      label="Covariate"
      :model-value="settings.covariate?.column ?? ''"
      :choices="[{ value: '', label: 'None' }, ...columnChoices(data.columns)]"
      :help="settings.covariate ? undefined : 'The known attribute whose effect is removed.'"
      @update:model-value="settings.chooseCovariate"
    />
    <template v-if="settings.covariate && range">
      <SegmentedControl v-model="settings.covariate.mode" label="Levels from" :choices="MODES" />
      <TextField
        v-if="settings.covariate.mode === 'cuts'"
        v-model="settings.covariate.cuts"
        label="Cut at"
        :placeholder="`Between ${formatValue(range.min, 6)} and ${formatValue(range.max, 6)}`"
        help="A value on a cut goes to the upper level. Put commas between cuts."
        :error="settings.covariate.cuts ? settings.binning.error : undefined"
      />
      <TextField
        v-if="settings.covariate.mode === 'quantiles'"
        v-model="settings.covariate.quantiles"
        label="Number of levels"
        :error="settings.binning.error"
      />
    </template>
    <CautionNote v-if="objection">{{ objection }}</CautionNote>
    <SizeBars v-else-if="rows.length" label="Levels" :rows :limit="6" />
    <p v-if="settings.levels?.missing" class="hint">
      No value for {{ plural(settings.levels.missing, 'node') }}:
      {{
        settings.texts.missing === 'drop'
          ? 'left out of the analysis'
          : 'treated as one more level'
      }}.
    </p>
  </PanelSection>
</template>
