<script setup lang="ts" generic="Value extends string | number | boolean">
import { computed } from 'vue'
import type { Choice } from './choice'
import FormField from './FormField.vue'

const { choices } = defineProps<{
  label: string
  choices: Choice<Value>[]
  help?: string
  inline?: boolean
}>()
const model = defineModel<Value>({ required: true })

const headings = computed(() => new Set(choices.flatMap(({ group }) => group ?? [])))
const under = (heading?: string) => choices.filter(({ group }) => group === heading)
</script>

<template>
  <FormField v-slot="control" :label :help :inline>
    <select v-model="model" v-bind="control" class="control" :class="{ compact: inline }">
      <option v-for="choice in under()" :key="String(choice.value)" :value="choice.value">
        {{ choice.label }}
      </option>
      <optgroup v-for="heading in headings" :key="heading" :label="heading">
        <option v-for="choice in under(heading)" :key="String(choice.value)" :value="choice.value">
          {{ choice.label }}
        </option>
      </optgroup>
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
