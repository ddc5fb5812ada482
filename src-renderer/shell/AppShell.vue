<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { useData } from '../data/store'
import { useHost } from '../engine/host'
import ImportDialog from '../import/ImportDialog.vue'
import { useImports } from '../import/store'
import WelcomeScreen from '../welcome/WelcomeScreen.vue'
import { useActions } from './actions'
import DropOverlay from './DropOverlay.vue'
import JobStatus from './JobStatus.vue'
import ProblemBanner from './ProblemBanner.vue'
import TopBar from './TopBar.vue'
import WorkBench from './WorkBench.vue'

const data = useData()
const actions = useActions()
const imports = useImports()

onMounted(actions.restore)
onUnmounted(
  useHost().listen((event) => {
    if (event.type === 'files') actions.open({ chosen: event.files })
    else if (event.type === 'engine-stopped') actions.reportEngineStopped()
    else if (event.command === 'open') actions.open()
    else if (event.command === 'open-folder') actions.open('folder')
    else actions.exportAssignments()
  }),
)
</script>

<template>
  <div class="shell">
    <TopBar />
    <ProblemBanner />
    <WorkBench v-if="data.dataset" class="body" />
    <WelcomeScreen v-else class="body" />
    <JobStatus />
    <ImportDialog v-if="imports.reviewing" :start="imports.reviewing" />
    <DropOverlay />
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-width: 900px;
}
.body {
  flex: 1;
  min-height: 0;
}
</style>
