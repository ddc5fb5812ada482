<script setup lang="ts">
import type { Doubt } from '@core/api/import'
import CautionNote from '../ui/CautionNote.vue'

defineProps<{ doubts: Doubt[] }>()
</script>

<template>
  <div :class="{ doubted: doubts.length }">
    <slot />
    <CautionNote v-if="doubts.length">{{
      doubts.map(({ message }) => message).join(' ')
    }}</CautionNote>
  </div>
</template>

<style scoped>
.doubted {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: 190px 1fr;
  align-items: end;
  order: -1;
  gap: 12px;
}
.doubted :deep(.control) {
  border-color: var(--caution);
}
</style>
