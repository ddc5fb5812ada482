<script setup lang="ts">
import { useJobs } from '../engine/jobs'
import PanelScreen from '../shell/PanelScreen.vue'
import CohortIntroduction from './CohortIntroduction.vue'
import CohortPanel from './CohortPanel.vue'
import CohortResults from './CohortResults.vue'
import { useCohort } from './store'

const cohort = useCohort()
const jobs = useJobs()
</script>

<template>
  <PanelScreen label="Cohort set-up">
    <template #panel><CohortPanel /></template>
    <template v-if="cohort.overview" #action>
      <p class="hint">
        {{
          cohort.settings
            ? 'Networks that are already done with these settings are not run again.'
            : 'Choose two different labels, and a whole number of communities or none.'
        }}
      </p>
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
