<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import CommunitiesView from '../communities/CommunitiesView.vue'
import DataOverview from '../data/DataOverview.vue'
import NetworkView from '../drawing/NetworkView.vue'
import EmbeddingView from '../embedding/EmbeddingView.vue'
import FindingView from '../finding/FindingView.vue'
import ModelView from '../model/ModelView.vue'
import NodesView from '../nodes/NodesView.vue'
import RunsView from '../runs/RunsView.vue'
import ScaleControl from '../views/ScaleControl.vue'
import { useViews } from '../state/views'

const RUN_VIEWS = {
  Finding: FindingView,
  Network: NetworkView,
  Embedding: EmbeddingView,
  Communities: CommunitiesView,
  Nodes: NodesView,
  Model: ModelView,
  Runs: RunsView,
}

defineProps<{ run: RunRecord }>()
const views = useViews()
</script>

<template>
  <TabsRoot v-model="views.tab" class="tabs">
    <TabsList class="list" aria-label="Views">
      <TabsTrigger v-for="(_, name) in RUN_VIEWS" :key="name" class="tab" :value="name">{{
        name
      }}</TabsTrigger>
      <TabsTrigger class="tab" value="Columns">Columns</TabsTrigger>
    </TabsList>
    <ScaleControl v-if="run.summary.scales.length > 1" :run />
    <TabsContent v-for="(view, name) in RUN_VIEWS" :key="name" class="content" :value="name">
      <div class="view"><component :is="view" :run /></div>
    </TabsContent>
    <TabsContent class="content" value="Columns"><DataOverview /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.list {
  display: flex;
  gap: 20px;
  padding: 0 20px;
  border-bottom: 1px solid var(--line);
}
.tab {
  height: 40px;
  margin-bottom: -1px;
  border-bottom: 2px solid transparent;
  color: var(--ink-soft);
  font-weight: 500;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--ink);
}
.tab[data-state='active'] {
  border-color: var(--accent);
}
.content {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
  outline-offset: -2px;
}
.view {
  display: flex;
  flex-direction: column;
  gap: 12px;
  min-height: 100%;
  padding: 16px 20px;
}
</style>
