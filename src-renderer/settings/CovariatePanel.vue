<script setup lang="ts">
import { computed, ref } from 'vue'
import { useData } from '../state/data'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import CovariateLevels from './CovariateLevels.vue'
import DistanceField from './DistanceField.vue'
import { useSettings } from '../state/settings'

const actions = useActions()
const data = useData()
const jobs = useJobs()
const settings = useSettings()

const adding = ref(false)
/** The column in each menu; the last is empty while one is being chosen. */
const slots = computed(() =>
  adding.value || !settings.netOut.length ? [...settings.netOut, ''] : settings.netOut,
)

function groupOf(name: string) {
  const use = data.strengthOf(name)?.use
  return use && (use === 'levels' ? 'Strongest first' : 'Ids, names and constants')
}

const choicesFor = (own: string) => [
  { value: '', label: 'None' },
  ...data.rankedColumns
    .filter(({ name }) => name === own || !settings.netOut.includes(name))
    .map(({ name }) => ({ value: name, label: name, group: groupOf(name) })),
]

const networks = computed(() => data.networks.map((name) => ({ value: name, label: name })))

function choose(index: number, name: string) {
  settings.chooseCovariate(index, name)
  adding.value = false
}
</script>

<template>
  <PanelSection title="Net out">
    <template v-for="(column, index) in slots" :key="index">
      <SelectField
        :label="index ? `Covariate ${index + 1}` : 'Covariate'"
        :model-value="column"
        :choices="choicesFor(column)"
        :help="settings.netOut.length ? undefined : 'The known attribute whose effect is removed.'"
        @update:model-value="choose(index, $event)"
      />
      <CovariateLevels v-if="column" :key="column" v-model="settings.covariates[index]" />
    </template>
    <button
      v-if="slots.at(-1) && slots.length < data.columns.length"
      class="link"
      @click="adding = true"
    >
      Add another covariate
    </button>
    <DistanceField v-model="settings.distance" :columns="data.columns" :measures="data.measures" />
    <SelectField
      v-if="networks.length"
      v-model="settings.network"
      label="Second network"
      :choices="[{ value: '', label: 'None' }, ...networks]"
    />
    <button class="link" :disabled="jobs.busy" @click="actions.addNetwork()">
      Add second network…
    </button>
  </PanelSection>
</template>
