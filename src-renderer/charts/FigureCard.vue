<script setup lang="ts">
import { describeProblem, type Problem } from '@core/base/errors'
import SaveFigureMenu from './SaveFigureMenu.vue'
import CautionNote from '../ui/CautionNote.vue'
import { collectFigureParts } from '../ui/figure'

defineProps<{ title: string; caption?: string; pending?: boolean; problem?: Problem | null }>()
const parts = collectFigureParts()
</script>

<template>
  <figure class="card" :aria-label="title" :aria-busy="pending">
    <figcaption>
      <div class="heading">
        <h3>{{ title }}</h3>
        <p v-if="caption" class="hint">{{ caption }}</p>
      </div>
      <slot name="actions" />
      <SaveFigureMenu v-if="parts.chart || parts.svg" :title :caption :parts />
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
  gap: 8px;
  overflow-wrap: anywhere;
}
.heading {
  flex: 1;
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
