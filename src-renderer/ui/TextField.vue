<script setup lang="ts">
import FormField from './FormField.vue'

defineProps<{ label: string; help?: string; error?: string; placeholder?: string }>()
const model = defineModel<string>({ required: true })
</script>

<template>
  <FormField v-slot="control" :label :help :error>
    <input
      v-model="model"
      v-bind="control"
      class="control"
      :placeholder
      autocomplete="off"
      spellcheck="false"
    />
  </FormField>
</template>
