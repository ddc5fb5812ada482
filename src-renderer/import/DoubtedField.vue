<script setup lang="ts">
import type { Doubt } from '@core/formats/glimpse'
import CautionNote from '../ui/CautionNote.vue'

defineProps<{ doubts: Doubt[] }>()
</script>

<template>
  <div :class="doubts.length ? 'doubted' : 'plain'">
    <slot />
    <CautionNote v-if="doubts.length" class="question">{{
      doubts.map(({ message }) => message).join(' ')
    }}</CautionNote>
  </div>
</template>

<style scoped>
.plain {
  display: contents;
}
.doubted > :deep(*) {
  flex: 0 0 150px;
}
.doubted > .question {
  flex: 1;
}
.doubted {
  display: flex;
  grid-column: 1 / -1;
  align-items: end;
  order: -1;
  gap: 12px;
}
.doubted :deep(.control) {
  border-color: var(--caution);
}
</style>
