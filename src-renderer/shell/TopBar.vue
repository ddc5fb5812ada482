<script setup lang="ts">
import { computed } from 'vue'
import { useData } from '../state/data'
import { useTheme } from '../design/theme'
import { useJobs } from '../engine/jobs'
import { useProject } from '../state/project'
import { useExportDialog } from '../export/store'
import { useRuns } from '../state/runs'
import AppIcon from '../ui/AppIcon.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { useActions } from '../state/actions'
import { SCREENS, useScreen } from '../state/screen'

const actions = useActions()
const data = useData()
const exporting = useExportDialog()
const jobs = useJobs()
const project = useProject()
const runs = useRuns()
const screen = useScreen()
const theme = useTheme()
const dataset = computed(() => (screen.name === 'workbench' ? data.dataset : null))
const otherTheme = computed(() => (theme.name === 'dark' ? 'light' : 'dark'))
</script>

<template>
  <header>
    <img src="../design/logo.svg" alt="" width="22" height="22" />
    <span class="brand">Netout</span>
    <SegmentedControl v-model="screen.name" label="Screen" :choices="[...SCREENS]" />
    <template v-if="dataset">
      <h1 class="truncate">{{ project.name }}</h1>
      <span v-if="project.unsaved" class="hint unsaved">Not saved</span>
      <span v-if="dataset.simulated" class="badge">Simulated</span>
      <button
        class="button quiet"
        aria-label="Close data"
        title="Close data"
        :disabled="jobs.busy"
        @click="actions.close()"
      >
        <AppIcon name="close" />
      </button>
    </template>
    <button
      class="button quiet theme"
      :aria-label="`Use ${otherTheme} theme`"
      :title="`Use ${otherTheme} theme`"
      @click="theme.toggle()"
    >
      <AppIcon :name="otherTheme" />
    </button>
    <template v-if="dataset">
      <button class="button" :disabled="jobs.busy" @click="actions.open()">
        <AppIcon name="open" />Open…
      </button>
      <button class="button" :disabled="jobs.busy" @click="actions.save()">
        <AppIcon name="save" />Save
      </button>
      <button class="button" :disabled="jobs.busy || !runs.current" @click="exporting.open()">
        <AppIcon name="export" />Export…
      </button>
    </template>
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 46px;
  padding: 0 16px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.brand {
  font-size: var(--text-large);
  font-weight: 650;
  letter-spacing: -0.015em;
}
h1 {
  margin-left: 6px;
  padding-left: 14px;
  border-left: 1px solid var(--line);
  font-weight: 500;
}
.badge {
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--accent-wash);
  color: var(--accent);
  font-size: var(--text-small);
  font-weight: 500;
}
.unsaved {
  flex: none;
}
.theme {
  margin-left: auto;
}
</style>
