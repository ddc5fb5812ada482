<script setup lang="ts">
import type { FileSettings } from '@core/graph/file-settings'
import { computed, ref } from 'vue'
import { menusFor } from '../import/controls'
import MissingCodes from '../import/MissingCodes.vue'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import { useCohort } from './store'

/** The import preview's menus that name no column, and so suit every file. */
const USUAL: (keyof FileSettings)[] = ['negative', 'strongest']
const FURTHER: (keyof FileSettings)[] = ['shape', 'header', 'separator', 'decimal', 'encoding']
const AUTOMATIC = { value: undefined, label: 'Automatic' }

const cohort = useCohort()
const showsAll = ref(false)

const menus = computed(() => {
  const all = menusFor({ columns: [], settings: {} })
  return [...USUAL, ...(showsAll.value ? FURTHER : [])].map((setting) => {
    const menu = all.find((each) => each.setting === setting)!
    // The usual two are never guessed: their first choice is what holds when nothing is said.
    const [first, ...others] = menu.options
    const options = USUAL.includes(setting)
      ? [{ ...first, value: undefined }, ...others]
      : [AUTOMATIC, first, ...others]
    const { network } = cohort.ownReading
    return {
      label: menu.label,
      choices: options.map(({ label }, value) => ({ value, label })),
      chosen: options.findIndex(({ value }) => value === network[setting]),
      choose: (index: number) => cohort.correct({ [setting]: options[index].value }),
    }
  })
})
</script>

<template>
  <PanelSection title="Reading the files">
    <p v-if="cohort.form.study === 'workbench'" class="hint">As the workbench’s were read.</p>
    <template v-else>
      <SelectField
        v-for="menu in menus"
        :key="menu.label"
        :label="menu.label"
        :model-value="menu.chosen"
        :choices="menu.choices"
        @update:model-value="menu.choose"
      />
      <div v-if="showsAll" class="missing">
        <span>Missing values</span>
        <MissingCodes
          label="Missing values"
          automatic="Usual codes"
          :codes="cohort.ownReading.tables.missingCodes?.[0].codes"
          @change="cohort.setMissingCodes"
        />
      </div>
      <button v-else class="link" @click="showsAll = true">More reading settings</button>
    </template>
  </PanelSection>
</template>

<style scoped>
.missing {
  display: grid;
  gap: 4px;
}
.missing span {
  font-size: var(--text-small);
  font-weight: 500;
}
</style>
