<script setup lang="ts">
import { onMounted } from 'vue'
import CohortScreen from '../cohort/CohortScreen.vue'
import { useData } from '../state/data'
import ExportDialog from '../export/ExportDialog.vue'
import { useExportDialog } from '../export/store'
import DroppedNetworkDialog from '../import/DroppedNetworkDialog.vue'
import ImportDialog from '../import/ImportDialog.vue'
import { useImports } from '../state/imports'
import LabScreen from '../lab/LabScreen.vue'
import ProjectDialogs from '../project/ProjectDialogs.vue'
import { useSavedState } from '../project/useSavedState'
import WelcomeScreen from '../welcome/WelcomeScreen.vue'
import { useActions } from '../state/actions'
import DropOverlay from './DropOverlay.vue'
import JobStatus from './JobStatus.vue'
import ProblemBanner from './ProblemBanner.vue'
import { useScreen } from '../state/screen'
import TopBar from './TopBar.vue'
import { useCommands } from './useCommands'
import WorkBench from './WorkBench.vue'

const data = useData()
const actions = useActions()
const exporting = useExportDialog()
const screen = useScreen()
const imports = useImports()

onMounted(actions.restore)
useCommands()
useSavedState()
</script>

<template>
  <div class="shell">
    <TopBar />
    <ProblemBanner />
    <LabScreen v-if="screen.name === 'lab'" class="body" />
    <CohortScreen v-else-if="screen.name === 'cohort'" class="body" />
    <WorkBench v-else-if="data.dataset" class="body" />
    <WelcomeScreen v-else class="body" />
    <JobStatus />
    <ImportDialog v-if="imports.reviewing" :start="imports.reviewing" />
    <DroppedNetworkDialog v-if="imports.dropped" v-bind="imports.dropped" />
    <ProjectDialogs />
    <ExportDialog v-if="exporting.isOpen" />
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
