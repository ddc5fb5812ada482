<script setup lang="ts">
import { describeProblem } from '@core/api/errors'
import {
  MODELS,
  modelSettings,
  PRESETS,
  simulationSettings,
  type ModelName,
  type PresetName,
} from '@core/api/lab'
import { describeRatio } from '@core/views/chernoff'
import { formatValue } from '@core/views/numbers'
import { useJobs } from '../engine/jobs'
import { useQuery } from '../engine/useQuery'
import { useActions } from '../shell/actions'
import CautionNote from '../ui/CautionNote.vue'
import FactList from '../ui/FactList.vue'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import TextField from '../ui/TextField.vue'
import { useLab } from './store'

const actions = useActions()
const jobs = useJobs()
const lab = useLab()

const models = Object.entries(MODELS).map(([value, label]) => ({
  value: value as ModelName,
  label,
}))
const presets = [
  { value: '', label: 'Choose one…' },
  ...Object.entries(PRESETS).map(([value, { title }]) => ({ value, label: title })),
]
const { answer, problem } = useQuery(
  'chernoff',
  () => lab.settings && { settings: modelSettings.strip().parse(lab.settings) },
)
</script>

<template>
  <PanelSection title="Model">
    <SelectField v-model="lab.model" label="Kind" :choices="models" />
    <div class="fields">
      <TextField
        v-for="{ name, label, shape, error } in lab.fields"
        :key="name"
        v-model="lab.texts[name]"
        :class="{ wide: shape === 'rows' }"
        :label
        :error
        :title="simulationSettings.shape[name].description"
        :help="shape === 'rows' ? 'A row for each block, with semicolons between rows.' : undefined"
        :placeholder="shape === 'list' ? 'Equal' : undefined"
      />
    </div>
    <div class="fields">
      <button
        class="button"
        :disabled="jobs.busy || !lab.settings"
        @click="actions.openSimulation(lab.settings!)"
      >
        Open a draw
      </button>
      <button class="button" :disabled="jobs.busy || !lab.settings" @click="lab.saveDraw">
        Save a draw…
      </button>
    </div>
  </PanelSection>
  <PanelSection v-if="answer || problem" title="Chernoff ratio">
    <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
    <template v-else-if="answer">
      <FactList
        :facts="{
          'ρ₁*, before': formatValue(answer.before),
          'ρ₂*, netted out': formatValue(answer.after),
          Ratio: answer.ratio === null ? 'None' : formatValue(answer.ratio),
        }"
      />
      <p class="hint">{{ describeRatio(answer) }}</p>
    </template>
  </PanelSection>
  <PanelSection title="Sweep">
    <SelectField
      label="The paper’s figures"
      model-value=""
      :choices="presets"
      @update:model-value="$event && lab.loadPreset($event as PresetName)"
    />
    <div class="fields">
      <SelectField
        v-model="lab.plan.sweep"
        label="Vary"
        :choices="lab.sweepable.map(({ name, label }) => ({ value: name, label }))"
      />
      <TextField v-model="lab.plan.trials" label="Trials" />
    </div>
    <TextField
      v-model="lab.plan.values"
      label="Values"
      :error="
        lab.sweep ? undefined : 'Choose what to vary, its values, and a whole number of trials.'
      "
    />
    <button
      class="button primary"
      :disabled="jobs.busy || !lab.settings || !lab.sweep"
      @click="lab.runSweep"
    >
      Run sweep
    </button>
  </PanelSection>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 6px 8px;
}
.wide {
  grid-column: 1 / -1;
}
</style>
