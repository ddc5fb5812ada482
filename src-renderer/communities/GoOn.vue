<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { describeGoingOn } from '@core/wording/portrait'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'

defineProps<{ run: RunRecord }>()
const actions = useActions()
const jobs = useJobs()
</script>

<template>
  <div v-if="run.summary.after.sizes.length > 1" class="go-on">
    <p class="hint">{{ describeGoingOn(run.summary) }}</p>
    <button class="button" :disabled="jobs.busy" @click="actions.goOn(run)">Go on from here</button>
  </div>
</template>

<style scoped>
.go-on {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
}
</style>
