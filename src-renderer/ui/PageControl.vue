<script setup lang="ts">
import { computed } from 'vue'
import type { Choice } from './choice'
import SelectField from './SelectField.vue'

const { choices } = defineProps<{ label: string; choices: Choice<number>[] }>()
/** The first row on show. */
const start = defineModel<number>({ required: true })

const page = computed(() => choices.findIndex(({ value }) => value === start.value))
</script>

<template>
  <div v-if="choices.length > 1" class="pages">
    <SelectField v-model="start" :label inline :choices />
    <button
      v-for="(step, name) in { Previous: -1, Next: 1 }"
      :key="name"
      class="button quiet"
      :disabled="!choices[page + step]"
      @click="start = choices[page + step].value"
    >
      {{ name }}
    </button>
  </div>
</template>

<style scoped>
.pages {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 8px;
}
</style>
