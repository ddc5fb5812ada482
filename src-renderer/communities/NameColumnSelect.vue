<script setup lang="ts">
import { computed } from 'vue'
import { useActions } from '../state/actions'
import { useData } from '../state/data'
import SelectField from '../ui/SelectField.vue'

const actions = useActions()
const data = useData()

const choices = computed(() => [
  { value: '', label: 'Their ids' },
  ...data.columns.map(({ name }) => ({ value: name, label: name })),
])
</script>

<template>
  <SelectField
    v-if="data.columns.length"
    label="Call nodes by"
    inline
    :choices
    :model-value="data.nameColumn ?? ''"
    @update:model-value="actions.nameNodesBy($event || null)"
  />
</template>
