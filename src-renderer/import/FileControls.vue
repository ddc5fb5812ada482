<script setup lang="ts">
import type { FilePreview } from '@core/formats/glimpse'
import type { FileSettings } from '@core/graph/file-settings'
import { computed } from 'vue'
import FormField from '../ui/FormField.vue'
import SelectField from '../ui/SelectField.vue'
import { FIRST_AID, menusFor, replaceEntry, ROLES } from './controls'
import DoubtedField from './DoubtedField.vue'
import MenuField from './MenuField.vue'
import MissingField from './MissingField.vue'

const { file, corrections, tablesOnly } = defineProps<{
  file: FilePreview
  corrections: FileSettings
  tablesOnly: boolean
}>()
const emit = defineEmits<{ correct: [change: FileSettings] }>()

const values = computed(
  () => ({ ...file.settings, ...JSON.parse(JSON.stringify(corrections)) }) as FileSettings,
)
const applies = (setting: keyof FileSettings) =>
  file.role !== 'ignore' &&
  (values.value[setting] !== undefined || (file.problem && FIRST_AID.includes(setting)))
const doubtsOn = (setting: keyof FileSettings) =>
  file.doubts.filter((doubt) => doubt.setting === setting)

const roles = computed(() =>
  Object.entries(ROLES)
    .map(([value, label]) => ({ value: value as FilePreview['role'], label }))
    .filter(({ value }) => !tablesOnly || value !== 'network'),
)
const menus = computed(() =>
  menusFor(file).filter(({ setting }) => applies(setting) || doubtsOn(setting).length),
)

/** An edge's two ends answer one question, so they stay side by side. */
const groups = computed(() => {
  const isEnd = ({ setting }: { setting: string }) => setting === 'source' || setting === 'target'
  const ends = menus.value.filter(isEnd)
  return menus.value.flatMap((menu) => (isEnd(menu) ? (menu === ends[0] ? [ends] : []) : [[menu]]))
})

function setSkip({ target }: Event) {
  const { valueAsNumber: lines } = target as HTMLInputElement
  if (Number.isSafeInteger(lines) && lines >= 0) emit('correct', { skip: lines })
}

const setCodes = (codes?: string[]) =>
  emit('correct', {
    missingCodes: replaceEntry(corrections.missingCodes, undefined, codes && { codes }),
  })
</script>

<template>
  <div class="controls">
    <DoubtedField :doubts="file.role === 'network' ? [] : doubtsOn('role')">
      <SelectField
        label="Use as"
        :model-value="file.role"
        :choices="roles"
        @update:model-value="emit('correct', { role: $event })"
      />
    </DoubtedField>
    <DoubtedField
      v-for="group in groups"
      :key="group[0].setting"
      :doubts="group.flatMap(({ setting }) => doubtsOn(setting))"
    >
      <MenuField
        v-for="menu in group"
        :key="menu.setting"
        :menu
        :settings="values"
        @correct="emit('correct', $event)"
      />
    </DoubtedField>
    <DoubtedField v-if="applies('skip') || doubtsOn('skip').length" :doubts="doubtsOn('skip')">
      <FormField v-slot="control" label="Lines to skip">
        <input
          v-bind="control"
          class="control"
          type="number"
          min="0"
          placeholder="Automatic"
          :value="values.skip"
          @input="setSkip"
        />
      </FormField>
    </DoubtedField>
    <DoubtedField
      v-if="applies('missingCodes') || doubtsOn('missingCodes').length"
      :doubts="doubtsOn('missingCodes')"
    >
      <MissingField
        :codes="corrections.missingCodes?.find(({ column }) => column === undefined)?.codes"
        @change="setCodes"
      />
    </DoubtedField>
  </div>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(132px, 1fr));
  align-items: start;
  gap: 10px 12px;
}
</style>
