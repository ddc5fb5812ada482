<script setup lang="ts">
import { describeProblem, type Problem } from '@core/api/errors'
import CautionNote from './CautionNote.vue'

defineProps<{ title: string; caption?: string; pending?: boolean; problem?: Problem | null }>()
</script>

<template>
  <figure class="card" :aria-label="title" :aria-busy="pending">
    <figcaption>
      <div>
        <h3>{{ title }}</h3>
        <p v-if="caption" class="hint">{{ caption }}</p>
      </div>
      <slot name="actions" />
    </figcaption>
    <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
    <div class="drawing"><slot /></div>
    <slot name="legend" />
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: 12px 14px;
}
figcaption {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 12px;
  overflow-wrap: anywhere;
}
.drawing {
  position: relative;
  flex: 1;
  min-height: 190px;
  transition: opacity 0.15s;
}
[aria-busy='true'] .drawing {
  opacity: 0.45;
  transition-delay: 0.2s;
}
</style>
