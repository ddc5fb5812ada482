<script setup lang="ts">
import { rankCandidates } from '@core/queries/candidates'
import { describeCandidates } from '@core/wording/ranking'
import { computed } from 'vue'
import DrawingFigure from '../drawing/DrawingFigure.vue'
import { useJobs } from '../engine/jobs'
import { useQuery } from '../engine/useQuery'
import { parseDistance } from '../state/distance'
import { useRuns } from '../state/runs'
import { useSettings } from '../state/settings'
import { useActions } from '../state/actions'
import CautionNote from '../ui/CautionNote.vue'
import ColumnTable from './ColumnTable.vue'
import ImportReport from './ImportReport.vue'
import NetworkNotes from './NetworkNotes.vue'
import { useData } from '../state/data'
import SuspectCodes from './SuspectCodes.vue'

const actions = useActions()
const data = useData()
const jobs = useJobs()
const runs = useRuns()
const settings = useSettings()

const { answer: picked } = useQuery('distanceStrength', () => {
  const distance = parseDistance(settings.distance)
  return distance && { distance }
})
const candidates = computed(
  () => data.ranking && rankCandidates(data.ranking, data.readings, picked.value),
)
const summary = computed(
  () => candidates.value && describeCandidates(data.ranking!, candidates.value),
)
const hasCandidates = computed(() => data.columns.length + data.networks.length > 0)
</script>

<template>
  <div class="overview">
    <DrawingFigure v-if="!runs.current" class="picture" />
    <template v-if="hasCandidates">
      <h2 class="title">Which attribute should be netted out?</h2>
      <p v-if="summary" class="summary">{{ summary }}</p>
      <p class="lead">
        A strong attribute can hide other groups. Net it out to see the communities that remain, or
        tick several to net them out together.
      </p>
    </template>
    <template v-else>
      <h2 class="title">This network has no attributes yet</h2>
      <p class="lead">
        Add a table with a row for each node: its id first, then attributes such as grade or region.
      </p>
      <p>
        <button class="button primary" :disabled="jobs.busy" @click="actions.addTables()">
          Choose a table…
        </button>
      </p>
    </template>
    <CautionNote v-for="warning in data.dataset?.warnings" :key="warning">{{
      warning
    }}</CautionNote>
    <NetworkNotes v-if="data.dataset" :dataset="data.dataset" />
    <ColumnTable v-if="hasCandidates" :candidates />
    <SuspectCodes />
    <ImportReport v-if="data.dataset" :dataset="data.dataset" />
  </div>
</template>

<style scoped>
.overview {
  display: grid;
  gap: 10px;
  max-width: 860px;
  margin: 0 auto;
  padding: 20px 20px 28px;
}
.picture {
  --picture-height: 360px;
  margin-bottom: 8px;
}
.lead {
  margin-bottom: 6px;
  color: var(--ink-soft);
  font-size: 14px;
}
.summary {
  font-size: var(--text-large);
  overflow-wrap: anywhere;
}
</style>
