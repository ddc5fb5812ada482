<script setup lang="ts">
import { METHODS } from '@core/methods/descriptors'
import { nettedNames } from '@core/wording/methods'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useRuns } from '../state/runs'
import { useActions } from '../state/actions'
import { useSettings } from '../state/settings'

const actions = useActions()
const jobs = useJobs()
const runs = useRuns()
const settings = useSettings()

const note = computed(() => {
  if (settings.obstacle) return settings.obstacle
  if (
    runs.current &&
    JSON.stringify(runs.current.summary.options) !== JSON.stringify(settings.options)
  ) {
    return 'The result shown used other settings.'
  }
  if (!nettedNames(settings.options!).length) return 'Without a covariate, nothing is netted out.'
  return METHODS[settings.method].netsOut ? null : 'This method nets nothing out.'
})
</script>

<template>
  <div class="footer">
    <p v-if="note" class="hint">{{ note }}</p>
    <button
      class="button primary large"
      :disabled="jobs.busy || settings.obstacle !== null"
      @click="actions.run()"
    >
      Find communities
    </button>
  </div>
</template>

<style scoped>
.footer {
  display: grid;
  gap: 8px;
  padding: 12px 16px;
  border-top: 1px solid var(--line);
}
</style>
