<script setup lang="ts" generic="Value extends string | number">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui'
import type { Choice } from './choice'

defineProps<{ label: string; choices: Choice<Value>[] }>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <RadioGroupRoot v-model="model" class="segments" orientation="horizontal" :aria-label="label">
    <RadioGroupItem
      v-for="choice in choices"
      :key="choice.value"
      :value="choice.value"
      :title="choice.title"
      :aria-label="choice.title"
      >{{ choice.label }}</RadioGroupItem
    >
  </RadioGroupRoot>
</template>

<style scoped>
.segments {
  display: flex;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--sunken);
}
.segments :deep(button) {
  flex: auto;
  padding: 0 10px;
  border-radius: 4px;
  color: var(--ink-soft);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
}
.segments :deep([data-state='checked']) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--ink);
}
</style>
