<script setup lang="ts">
import type { Group } from '@core/api/appearance'
import { plural } from '@core/views/numbers'
import { useTheme } from '../design/theme'

defineProps<{ groups: Group[] }>()
const highlighted = defineModel<number | null>({ required: true })
const theme = useTheme()
</script>

<template>
  <ul aria-label="Legend">
    <li v-for="(group, index) in groups" :key="index">
      <button
        :aria-pressed="highlighted === index"
        :title="`${group.label}: ${plural(group.size, 'node')}. Click to single it out.`"
        @click="highlighted = highlighted === index ? null : index"
      >
        <span class="swatch" :style="{ background: theme.look.colour(group.colour) }" />
        <span class="truncate">{{ group.label }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  height: 44px;
  margin: 0 -5px -4px;
  overflow-y: auto;
  font-size: var(--text-small);
}
button {
  display: flex;
  align-items: center;
  gap: 5px;
  max-width: 170px;
  height: 22px;
  padding: 0 6px;
  border-radius: 4px;
  outline-offset: -2px;
}
button:hover,
[aria-pressed='true'] {
  background: var(--sunken);
}
.swatch {
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 50%;
}
</style>
