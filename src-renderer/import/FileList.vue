<script setup lang="ts">
import { formatBytes } from '@core/base/numbers'
import type { FilePreview } from '@core/formats/glimpse'
import AppIcon from '../ui/AppIcon.vue'
import { ROLES } from './controls'

defineProps<{ files: FilePreview[] }>()
const shown = defineModel<string>()

function describe({ role, format, size }: FilePreview) {
  const use = role === 'ignore' ? 'Not read' : ROLES[role]
  return [...new Set([use, format, size === null ? '' : formatBytes(size)])]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <ul aria-label="Files">
    <li v-for="file in files" :key="file.name">
      <button
        :aria-current="file.name === shown"
        :class="file.role"
        :title="file.name"
        @click="shown = file.name"
      >
        <span class="name truncate">{{ file.name.replace(/^.*\//, '') }}</span>
        <span
          v-if="file.problem || file.doubts.length"
          role="img"
          :aria-label="file.problem ? 'Cannot be read' : 'Has a question'"
          class="mark"
          :class="{ bad: file.problem }"
          ><AppIcon name="alert"
        /></span>
        <span class="hint">{{ describe(file) }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding: 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--canvas);
}
button {
  display: grid;
  grid-template-columns: 1fr auto;
  width: 100%;
  padding: 6px 10px;
  border-radius: var(--radius);
  text-align: left;
}
button:hover {
  background: var(--sunken);
}
button[aria-current='true'] {
  background: var(--accent-wash);
}
.name {
  font-weight: 500;
}
.ignore .name {
  color: var(--ink-soft);
  font-weight: 400;
}
.hint {
  grid-column: 1 / -1;
}
.mark {
  display: flex;
  color: var(--caution);
}
.bad {
  color: var(--danger);
}
</style>
