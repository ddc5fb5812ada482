<script setup lang="ts">
import MissingCodes from './MissingCodes.vue'

defineProps<{ codes?: string[] }>()
const emit = defineEmits<{ change: [codes: string[] | undefined] }>()
</script>

<template>
  <div class="missing">
    <span>Missing values</span>
    <MissingCodes
      label="Missing values"
      automatic="Usual codes"
      :codes
      @change="emit('change', $event)"
    />
  </div>
</template>

<style scoped>
.missing {
  display: grid;
  gap: 4px;
}
span {
  font-size: var(--text-small);
  font-weight: 500;
}
</style>
