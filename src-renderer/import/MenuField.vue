<script setup lang="ts">
import type { FileSettings } from '@core/graph/file-settings'
import { computed } from 'vue'
import SelectField from '../ui/SelectField.vue'
import { including, indexOf, type Menu } from './controls'

const { menu, settings } = defineProps<{ menu: Menu; settings: FileSettings }>()
const emit = defineEmits<{ correct: [change: FileSettings] }>()

const options = computed(() => including(menu.options, settings[menu.setting]))
</script>

<template>
  <SelectField
    :label="menu.label"
    :model-value="indexOf(options, settings[menu.setting])"
    :choices="options.map(({ label }, value) => ({ value, label }))"
    @update:model-value="emit('correct', { [menu.setting]: options[$event].value })"
  />
</template>
