<script setup lang="ts">
// The setting that a click on a figure changes, as a field for the keyboard and a way to rerun.
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useSettings } from '../state/settings'
import { useActions } from '../state/actions'
import type { Setting } from './figures'

const { setting } = defineProps<{ setting: Setting }>()
const text = defineModel<string>({ required: true })
const actions = useActions()
const jobs = useJobs()
const settings = useSettings()

const error = computed(
  () => settings.fields.find(({ field }) => field.name === setting.name)?.error,
)
const blocked = computed(() => jobs.busy || settings.obstacle !== null)
</script>

<template>
  <form class="setting" @submit.prevent="blocked || actions.run()">
    <label class="hint">
      {{ setting.prompt }}
      <input v-model="text" class="control" placeholder="Auto" :aria-invalid="!!error" />
    </label>
    <button class="button" :class="{ primary: text.trim() !== setting.asRun }" :disabled="blocked">
      Run again
    </button>
    <p v-if="settings.obstacle" class="hint" role="status">{{ error ?? settings.obstacle }}</p>
  </form>
</template>

<style scoped>
.setting {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
  --control-height: 26px;
}
label {
  display: flex;
  flex: 1 1 0;
  align-items: center;
  justify-content: space-between;
  gap: 6px;
  line-height: 1.2;
}
.control {
  flex: none;
  width: 50px;
  color: var(--ink);
}
.button {
  padding: 0 8px;
  font-size: var(--text-small);
}
p {
  width: 100%;
}
</style>
