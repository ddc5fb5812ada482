<script setup lang="ts">
import type { Reading } from '@core/formats/glimpse'
import type { Shape } from '@core/graph/file-settings'
import { SHAPE_NAMES } from './controls'

defineProps<{ readings: Reading[] }>()
const shape = defineModel<Shape>()
</script>

<template>
  <div class="readings" role="radiogroup" aria-label="Ways to read this file">
    <label v-for="reading in readings" :key="reading.shape" class="card">
      <span class="shape">
        <input v-model="shape" type="radio" name="reading" :value="reading.shape" />
        {{ SHAPE_NAMES[reading.shape] }}
      </span>
      <span class="hint">
        Links {{ reading.links.map((ends) => ends.join(' – ')).join(', ') }}, …
      </span>
    </label>
  </div>
</template>

<style scoped>
.readings {
  display: flex;
  gap: 12px;
}
label {
  display: grid;
  flex: 1;
  align-content: start;
  gap: 4px;
  padding: 10px 12px;
  cursor: pointer;
  overflow-wrap: anywhere;
}
label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-wash);
}
.shape {
  display: flex;
  align-items: center;
  gap: 6px;
  font-weight: 600;
}
</style>
