<script setup lang="ts">
import type { LostWork } from '@core/api/host'
import { onMounted, shallowRef } from 'vue'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'
import QuestionDialog from './QuestionDialog.vue'
import { useProject } from '../state/project'

const { desktop } = useHost()
const actions = useActions()
const jobs = useJobs()
const project = useProject()

const lost = shallowRef<LostWork | null>(null)
onMounted(async () => (lost.value = (await desktop?.lostWork()) ?? null))

const when = (time: number) =>
  new Date(time).toLocaleString('en', { dateStyle: 'long', timeStyle: 'short' })

function settle(action: (work: LostWork) => unknown) {
  const work = lost.value!
  lost.value = null
  action(work)
}
</script>

<template>
  <QuestionDialog v-if="project.asking" title="Save your work?" @dismiss="project.reply('cancel')">
    {{ project.name }} has changes that are not saved. A project file keeps the data, the runs and
    their names together.
    <template #answers>
      <button class="button" @click="project.reply('discard')">Don’t save</button>
      <button class="button" @click="project.reply('cancel')">Cancel</button>
      <button class="button primary" autofocus @click="project.reply('save')">Save</button>
    </template>
  </QuestionDialog>
  <QuestionDialog
    v-else-if="lost && !jobs.busy"
    title="Restore your unsaved work?"
    @dismiss="lost = null"
  >
    Netout closed before your work was saved. It kept the data, the runs and their names as they
    were on {{ when(lost.time) }}.
    <template #answers>
      <button class="button" @click="settle(() => desktop?.discardLostWork())">Discard</button>
      <button class="button" @click="lost = null">Ask next time</button>
      <button class="button primary" autofocus @click="settle(actions.recover)">Restore</button>
    </template>
  </QuestionDialog>
</template>
