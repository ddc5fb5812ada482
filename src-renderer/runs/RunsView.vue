<script setup lang="ts">
import { useJobs } from '../engine/jobs'
import MethodTable from './MethodTable.vue'
import RunCard from './RunCard.vue'
import RunPair from './RunPair.vue'
import { useRuns } from '../state/runs'

defineOptions({ inheritAttrs: false })
const jobs = useJobs()
const runs = useRuns()
</script>

<template>
  <div class="heading">
    <h2 class="eyebrow">History</h2>
    <button v-if="runs.undoable" class="link" :disabled="jobs.busy" @click="runs.undo">
      Undo {{ runs.undoable }}
    </button>
  </div>
  <ul aria-label="Run history">
    <RunCard v-for="record in [...runs.records].reverse()" :key="record.id" :record />
  </ul>
  <RunPair v-if="runs.records.length > 1" :records="runs.records" />
  <MethodTable />
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
  min-height: 20px;
}
ul {
  display: grid;
  gap: 8px;
}
</style>
