<script setup lang="ts">
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { isUnfinished } from '../state/distance'
import PanelScreen from '../ui/PanelScreen.vue'
import CohortIntroduction from './CohortIntroduction.vue'
import CohortPanel from './CohortPanel.vue'
import CohortResults from './CohortResults.vue'
import { useCohort } from './store'

const cohort = useCohort()
const jobs = useJobs()

const note = computed(() => {
  if (cohort.settings) {
    return 'Networks that are already done with these settings are not run again.'
  }
  if (cohort.refusal) return cohort.refusal
  if (isUnfinished(cohort.form.distance)) return 'Choose the columns of the distance first.'
  return 'Choose two different labels, and a whole number of communities or none.'
})
</script>

<template>
  <PanelScreen label="Cohort set-up">
    <template #panel><CohortPanel /></template>
    <template v-if="cohort.overview" #action>
      <p class="hint">{{ note }}</p>
      <button
        class="button primary large"
        :disabled="jobs.busy || !cohort.settings"
        @click="cohort.run"
      >
        Run batch
      </button>
    </template>
    <CohortResults v-if="cohort.result" v-bind="cohort.result" />
    <CohortIntroduction v-else />
  </PanelScreen>
</template>
