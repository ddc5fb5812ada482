<script setup lang="ts">
import type { CopiedCommand } from '@core/api/requests/command'
import { SHELLS, type Shell } from '@core/wording/shells'
import SelectField from '../ui/SelectField.vue'

defineProps<{ command: CopiedCommand }>()
const shell = defineModel<Shell>({ required: true })

const shells = Object.entries(SHELLS).map(([value, label]) => ({ value: value as Shell, label }))
</script>

<template>
  <div class="command">
    <code>{{ command.line }}</code>
    <div class="below">
      <SelectField v-model="shell" label="Shell" :choices="shells" inline />
      <span v-if="command.needsSaving" class="hint">It reads the project, so save that first.</span>
      <span v-if="command.needsFolder" class="hint">
        Run it in the folder that holds your files.
      </span>
    </div>
  </div>
</template>

<style scoped>
.command {
  display: grid;
  gap: 6px;
  margin-top: 4px;
}
.below {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 12px;
}
code {
  padding: 6px 8px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
