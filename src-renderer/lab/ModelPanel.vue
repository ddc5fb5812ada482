<script setup lang="ts">
import { MODELS, PRESETS, simulationSettings, type ModelName } from '@core/theory/lab'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'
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
</script>

<template>
  <PanelSection title="Model">
    <SelectField v-model="lab.preset" label="The paper’s figures" :choices="presets" />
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
  <PanelSection title="Sweep">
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
  </PanelSection>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 6px 8px;
}
.fields .button {
  padding: 0 4px;
}
.wide {
  grid-column: 1 / -1;
}
</style>
