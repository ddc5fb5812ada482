<script setup lang="ts">
import CautionNote from './CautionNote.vue'

/** With no `label` there is no button. */
defineProps<{ text: string; label?: string; disabled?: boolean }>()
defineEmits<{ apply: [] }>()
</script>

<template>
  <CautionNote class="remedy">
    <span>{{ text }}</span>
    <button v-if="label" class="button" :disabled @click="$emit('apply')">{{ label }}</button>
  </CautionNote>
</template>

<style scoped>
.remedy {
  align-items: center;
}
.remedy :deep(p) {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 16px;
}
span {
  flex: 1 1 260px;
}
.button {
  flex: 0 1 auto;
  height: auto;
  padding: 2px 10px;
  color: var(--ink);
  white-space: normal;
}
</style>
