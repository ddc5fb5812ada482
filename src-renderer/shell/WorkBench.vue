<script setup lang="ts">
import DataOverview from '../data/DataOverview.vue'
import DataPanel from '../data/DataPanel.vue'
import RunInspector from '../inspector/RunInspector.vue'
import SelectionInspector from '../inspector/SelectionInspector.vue'
import { useRuns } from '../state/runs'
import CovariatePanel from '../settings/CovariatePanel.vue'
import RunButton from '../settings/RunButton.vue'
import RunPanel from '../settings/RunPanel.vue'
import { useSelection } from '../state/selection'
import ViewTabs from './ViewTabs.vue'

const runs = useRuns()
const selection = useSelection()
</script>

<template>
  <div class="bench">
    <aside class="setup" aria-label="Set-up">
      <div class="panels"><DataPanel /><CovariatePanel /><RunPanel /></div>
      <RunButton />
    </aside>
    <main>
      <ViewTabs v-if="runs.current" :key="runs.current.id" :run="runs.current" />
      <DataOverview v-else />
    </main>
    <aside v-if="runs.current" class="inspector" aria-label="Inspector">
      <SelectionInspector
        v-if="selection.current"
        :run="runs.current"
        :selection="selection.current"
      />
      <RunInspector v-else :key="runs.current.id" :run="runs.current" />
    </aside>
  </div>
</template>

<style scoped>
.bench {
  display: flex;
}
aside {
  flex: none;
  background: var(--surface);
}
.setup {
  display: flex;
  flex-direction: column;
  width: clamp(256px, 20vw, 300px);
  border-right: 1px solid var(--line);
}
.panels,
main {
  flex: 1;
  min-width: 0;
  overflow-y: auto;
}
.inspector {
  width: clamp(232px, 19vw, 300px);
  overflow-y: auto;
  border-left: 1px solid var(--line);
}
</style>
