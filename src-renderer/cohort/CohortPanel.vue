<script setup lang="ts">
import { plural } from '@core/base/numbers'
import { METHODS, type MethodName } from '@core/methods/descriptors'
import { computed } from 'vue'
import { useData } from '../state/data'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import DistanceField from '../settings/DistanceField.vue'
import { DIRECTIONS } from '../state/methods'
import { columnChoices, type Choice } from '../ui/choice'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import TextField from '../ui/TextField.vue'
import CohortReading from './CohortReading.vue'
import { useCohort } from './store'

const cohort = useCohort()
const data = useData()
const host = useHost()
const jobs = useJobs()
const { form } = cohort

const studies = computed((): Choice<typeof form.study>[] => [
  { value: 'one', label: 'Net out one column' },
  { value: 'both', label: 'Net out two labels in turn' },
  ...(data.dataset ? [{ value: 'workbench' as const, label: 'Use the workbench’s settings' }] : []),
])
const methods = Object.entries(METHODS).map(([value, { label }]) => ({
  value: value as MethodName,
  label,
}))
const weightings = [
  { value: '', label: 'Unweighted' },
  { value: 'auto', label: 'Weights, automatic scale' },
  { value: 'raw', label: 'Raw weights' },
  { value: 'log', label: 'Log weights' },
  { value: 'rank', label: 'Ranked weights' },
]
const both = computed(() => form.study === 'both')
const columns = computed(() => [
  { value: '', label: both.value ? 'Choose a column' : 'None' },
  ...columnChoices(cohort.overview?.columns ?? []),
])
</script>

<template>
  <PanelSection title="Networks">
    <button
      v-if="cohort.overview"
      class="button"
      :disabled="jobs.busy"
      @click="cohort.chooseNetworks()"
    >
      Choose another folder…
    </button>
    <p v-else class="hint">No folder is chosen yet.</p>
    <template v-if="cohort.overview">
      <p>{{ plural(cohort.overview.networks.length, 'network') }}</p>
      <p class="hint truncate">
        {{
          cohort.overview.tables.length
            ? `With ${cohort.overview.tables.join(', ')}`
            : 'Each with its own attributes'
        }}
      </p>
      <button class="link" :disabled="jobs.busy" @click="cohort.chooseTables">
        Use a shared node table…
      </button>
      <p v-if="cohort.inputs?.second" class="hint">
        Netting out {{ cohort.inputs.second.name }}.
        <button class="link" :disabled="jobs.busy" @click="cohort.chooseSecond(false)">
          Remove
        </button>
      </p>
      <button v-else class="link" :disabled="jobs.busy" @click="cohort.chooseSecond(true)">
        Net out a shared second network…
      </button>
    </template>
  </PanelSection>
  <PanelSection v-if="cohort.overview" title="Settings">
    <SelectField v-model="form.study" label="Study" :choices="studies" />
    <template v-if="form.study !== 'workbench'">
      <SelectField
        v-model="form.first"
        :label="both ? 'First label' : 'Net out'"
        :choices="columns"
      />
      <SelectField
        v-model="form.second"
        :label="both ? 'Second label' : 'Score against'"
        :choices="columns"
      />
      <DistanceField v-model="form.distance" :columns="cohort.overview.columns" />
      <SelectField v-model="form.method" label="Method" :choices="methods" />
      <SelectField v-model="form.directed" label="Direction" :choices="DIRECTIONS" />
      <SelectField
        v-if="cohort.overview.weight"
        v-model="form.weighting"
        label="Edges"
        :choices="weightings"
      />
      <TextField v-model="form.communities" label="Communities" placeholder="Automatic" />
    </template>
    <button
      v-if="cohort.folder && host.desktop"
      class="link truncate"
      :disabled="jobs.busy"
      @click="cohort.chooseFolder"
    >
      Results go to “{{ cohort.folder.name }}”. Change…
    </button>
  </PanelSection>
  <CohortReading />
</template>
