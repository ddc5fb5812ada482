<script setup lang="ts">
import type { FileSettings } from '@core/graph/file-settings'
import { computed, ref } from 'vue'
import { menusFor } from '../import/controls'
import MenuField from '../import/MenuField.vue'
import MissingField from '../import/MissingField.vue'
import PanelSection from '../ui/PanelSection.vue'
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
    return { ...menu, options }
  })
})
</script>

<template>
  <PanelSection title="Reading the files">
    <p v-if="cohort.form.study === 'workbench'" class="hint">As the workbench’s were read.</p>
    <template v-else>
      <MenuField
        v-for="menu in menus"
        :key="menu.setting"
        :menu
        :settings="cohort.ownReading.network"
        @correct="cohort.correct"
      />
      <MissingField
        v-if="showsAll"
        :codes="cohort.ownReading.tables.missingCodes?.[0].codes"
        @change="cohort.setMissingCodes"
      />
      <button v-else class="link" @click="showsAll = true">More reading settings</button>
    </template>
  </PanelSection>
</template>
