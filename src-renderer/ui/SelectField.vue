<script setup lang="ts" generic="Value extends string | number">
import type { Choice } from './choice'
import FormField from './FormField.vue'

defineProps<{ label: string; choices: Choice<Value>[]; help?: string; inline?: boolean }>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <FormField v-slot="control" :label :help :inline>
    <select v-model="model" v-bind="control" class="control" :class="{ compact: inline }">
      <option v-for="choice in choices" :key="choice.value" :value="choice.value">
        {{ choice.label }}
      </option>
    </select>
  </FormField>
</template>

<style scoped>
.control {
  padding-left: 4px;
}
.compact {
  width: auto;
  max-width: 190px;
}
</style>
