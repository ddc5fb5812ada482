<script setup lang="ts">
import type { DatasetSummary } from '@core/graph/summary'
import { denseWeightsNote, oneWayNote } from '@core/wording/network-notes'
import { useSettings } from '../state/settings'

defineProps<{ dataset: DatasetSummary }>()
const settings = useSettings()
</script>

<template>
  <div v-if="dataset.suggestsDirection && dataset.oneWay" class="card offer" role="note">
    <p v-if="settings.directed">Direction is kept: the next run tells who links to whom.</p>
    <p v-else>{{ oneWayNote(dataset.oneWay / dataset.edges) }}</p>
    <button class="button" @click="settings.directed = !settings.directed">
      {{ settings.directed ? 'Ignore direction' : 'Keep direction' }}
    </button>
  </div>
  <div v-if="dataset.structureInWeights && dataset.weight" class="card offer" role="note">
    <p>{{ denseWeightsNote(dataset.weight, Boolean(settings.weight)) }}</p>
    <button v-if="!settings.weight" class="button" @click="settings.weight = dataset.weight">
      Use the weights
    </button>
  </div>
</template>

<style scoped>
.offer {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
  padding: 8px 12px 8px 16px;
}
</style>
