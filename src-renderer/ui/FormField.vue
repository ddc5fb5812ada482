<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; help?: string; error?: string; inline?: boolean }>()
const id = useId()
</script>

<template>
  <div class="field" :class="{ inline }">
    <label :for="id">{{ label }}</label>
    <slot
      v-bind="{
        id,
        'aria-describedby': error || help ? `${id}-note` : undefined,
        'aria-invalid': Boolean(error),
      }"
    />
    <p v-if="error || help" :id="`${id}-note`" class="hint" :class="{ error }">
      {{ error || help }}
    </p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  gap: 4px;
  min-width: 0;
}
label {
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
}
.inline {
  display: flex;
  align-items: center;
  gap: 6px;
}
.inline label {
  color: var(--ink-soft);
}
.error {
  color: var(--danger);
}
</style>
