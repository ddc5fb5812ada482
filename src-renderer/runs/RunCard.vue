<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { formatValue } from '@core/base/numbers'
import { countCommunities } from '@core/wording/methods'
import { computed, watch } from 'vue'
import { useJobs } from '../engine/jobs'
import { useSettings } from '../state/settings'
import NameField from '../ui/NameField.vue'
import CopiedCommand from './CopiedCommand.vue'
import { defaultTitle, describeSettings, runTitle } from './describe'
import { useCommand } from './useCommand'
import { useRuns } from '../state/runs'

const { record } = defineProps<{ record: RunRecord }>()
const jobs = useJobs()
const runs = useRuns()
const settings = useSettings()

const shown = computed(() => runs.current?.id === record.id)
const { copied, copy } = useCommand(() => record.id)
watch(
  () => record.summary.scale,
  () => (copied.value = null),
)

function reuse() {
  settings.load(record.summary.options)
  jobs.notice = `The left panel now has the settings of “${runTitle(record)}”.`
}
</script>

<template>
  <li class="card" :class="{ shown }" :aria-label="runTitle(record)">
    <div class="top">
      <NameField
        :name="record.names.run"
        :label="`Name of run ${record.number}`"
        :placeholder="defaultTitle(record)"
        @rename="runs.rename(record.id, $event)"
      />
      <span class="number">{{ countCommunities(record.summary.after.sizes.length) }}</span>
      <span class="number hint">{{ formatValue(record.summary.seconds, 2) }} s</span>
    </div>
    <dl>
      <div v-for="(value, name) in describeSettings(record.summary.options)" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
    <div class="actions">
      <span v-if="shown" class="hint">On show</span>
      <button v-else class="link" @click="runs.show(record.id)">Show</button>
      <button class="link" @click="reuse">Use these settings</button>
      <button class="link" @click="copy()">Copy as command</button>
      <button class="link delete" :disabled="jobs.busy" @click="runs.remove(record.id)">
        Delete
      </button>
    </div>
    <CopiedCommand
      v-if="copied"
      :command="copied.command"
      :model-value="copied.shell"
      @update:model-value="copy"
    />
  </li>
</template>

<style scoped>
li {
  display: grid;
  gap: 4px;
  padding: 6px 14px 10px;
}
.shown {
  border-color: var(--accent);
}
.top,
.actions,
dl,
dl div {
  display: flex;
  align-items: baseline;
  gap: 2px 16px;
}
.top {
  margin-left: -9px;
}
dl {
  flex-wrap: wrap;
  font-size: var(--text-small);
}
dl div {
  gap: 5px;
}
dt {
  color: var(--ink-soft);
}
.actions {
  margin-top: 2px;
  font-size: var(--text-small);
}
.delete {
  margin-left: auto;
  color: var(--ink-soft);
}
</style>
