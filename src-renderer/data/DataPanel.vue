<script setup lang="ts">
import { formatShare } from '@core/base/numbers'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useImports } from '../state/imports'
import { useActions } from '../state/actions'
import FactList from '../ui/FactList.vue'
import PanelSection from '../ui/PanelSection.vue'
import { useData } from '../state/data'

const actions = useActions()
const data = useData()
const imports = useImports()
const jobs = useJobs()

const facts = computed(() => {
  if (!data.dataset) return null
  const { nodes, edges, isolated, components, largestComponent } = data.dataset
  return {
    Nodes: nodes,
    Edges: edges,
    'Isolated nodes': isolated,
    Components: components,
    ...(components > 1 && { 'In the largest': formatShare(largestComponent, nodes) }),
  }
})
</script>

<template>
  <PanelSection title="Data">
    <FactList v-if="facts" :facts />
    <button class="link" :disabled="jobs.busy" @click="actions.addTables()">Add node table…</button>
    <button
      v-if="imports.loaded"
      class="link"
      :disabled="jobs.busy"
      @click="imports.reviewing = imports.loaded"
    >
      Import settings…
    </button>
  </PanelSection>
</template>
