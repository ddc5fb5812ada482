<script setup lang="ts">
import { dialectOf } from '@core/export/excel'
import { NETWORK_FORMATS, TABLE_FORMATS, type ExportFormat } from '@core/export/options'
import { nettedOut } from '@core/wording/methods'
import { computed, onMounted, useTemplateRef } from 'vue'
import { useRuns } from '../state/runs'
import SelectField from '../ui/SelectField.vue'
import { DIALECT_CHOICES, figureChoices, FORMAT_GROUPS } from './choices'
import { useExportDialog } from './store'

const exporting = useExportDialog()
const { options } = exporting
const runs = useRuns()

const dialog = useTemplateRef('dialog')
const isAmong = (formats: readonly ExportFormat[]) => formats.includes(options.format)
const summary = computed(() => runs.current?.summary)
const hasScales = computed(() => (summary.value?.scales.length ?? 0) > 1)
const figures = computed(() => (summary.value ? figureChoices(summary.value) : []))
const isForExcel = computed({
  get: () => options.excel !== undefined,
  set: (ticked) => (options.excel = ticked ? dialectOf(navigator.language) : undefined),
})

onMounted(() => {
  if (!figures.value.some(({ value }) => value === options.figure)) options.figure = 'before-after'
  if (summary.value && !nettedOut(summary.value)) options.withBefore = false
  if (!hasScales.value) options.withScales = false
  dialog.value?.showModal()
  dialog.value?.querySelector<HTMLElement>('input[type=radio]:checked')?.focus()
})

/** Closing the element itself gives the focus back to whatever opened it. */
function finish(confirmed: boolean) {
  dialog.value?.close()
  if (confirmed) exporting.confirm()
}
</script>

<template>
  <dialog ref="dialog" aria-labelledby="export-title" @close="exporting.isOpen = false">
    <form @submit.prevent="finish(true)">
      <h2 id="export-title">Export</h2>
      <div class="body">
        <div role="radiogroup" aria-label="Format" class="formats">
          <template v-for="{ heading, formats } in FORMAT_GROUPS" :key="heading">
            <p class="eyebrow">{{ heading }}</p>
            <label v-for="{ value, label, use } in formats" :key="value" class="format">
              <input v-model="options.format" type="radio" name="format" :value />
              <span>{{ label }}</span> <span class="hint">{{ use }}</span>
            </label>
          </template>
        </div>
        <div class="options">
          <p class="eyebrow">Contents</p>
          <template v-if="options.format === 'svg'">
            <SelectField v-model="options.figure" label="Figure" :choices="figures" />
            <p class="hint">
              As in the report, on white. To save a view as you see it, or as PNG, use the button on
              that view.
            </p>
          </template>
          <p v-else-if="options.format === 'html'">
            The finding, its figures, the settings and a methods paragraph with citations, in one
            page that opens offline and prints.
          </p>
          <template v-else>
            <p v-if="isAmong(NETWORK_FORMATS)">
              Every edge with its weight, and every node with its community and your columns.
            </p>
            <p v-else>A row for every node, with its community and how sure that is.</p>
            <label v-if="isAmong(TABLE_FORMATS)"
              ><input v-model="options.withColumns" type="checkbox" />Add the original
              columns</label
            >
            <label v-if="summary && nettedOut(summary)"
              ><input v-model="options.withBefore" type="checkbox" />Add the groups before netting
              out</label
            >
            <label v-if="hasScales"
              ><input v-model="options.withScales" type="checkbox" />Add the communities at every
              scale</label
            >
            <label
              ><input v-model="options.withEmbedding" type="checkbox" />Add embedding
              coordinates</label
            >
            <label
              ><input v-model="options.withLayout" type="checkbox" />{{
                isAmong(NETWORK_FORMATS)
                  ? 'Add the drawing, for Gephi'
                  : 'Add places in the drawing'
              }}</label
            >
            <div v-if="isAmong(['csv', 'tsv'])" class="text">
              <label><input v-model="isForExcel" type="checkbox" />Write it for Excel</label>
              <SelectField
                v-if="options.excel"
                v-model="options.excel"
                label="Your Excel expects"
                :choices="DIALECT_CHOICES"
              />
              <label
                ><input v-model="options.rawIds" type="checkbox" aria-describedby="raw-ids" />Keep
                raw ids and text</label
              >
              <p id="raw-ids" class="hint">
                Otherwise text starting with = + - or @ gets an apostrophe, so that no spreadsheet
                runs it.
              </p>
            </div>
          </template>
        </div>
      </div>
      <div class="foot">
        <button type="button" class="button" @click="finish(false)">Cancel</button>
        <button class="button primary">Export</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 660px;
}
h2 {
  padding: 14px 18px;
  font-size: var(--text-large);
}
.body {
  display: grid;
  grid-template-columns: 1fr 1fr;
  border-block: 1px solid var(--line);
}
.formats {
  padding: 2px 10px 14px;
  border-right: 1px solid var(--line);
}
.formats .eyebrow {
  margin: 12px 8px 4px;
}
label {
  display: flex;
  align-items: center;
  gap: 8px;
}
input {
  margin: 0;
  accent-color: var(--accent);
}
.format {
  padding: 6px 8px;
  border-radius: var(--radius);
}
.format:has(:checked) {
  background: var(--accent-wash);
}
.format .hint {
  margin-left: auto;
  color: var(--ink-soft);
}
.options {
  display: grid;
  align-content: start;
  gap: 10px;
  padding: 14px 18px;
}
.text {
  display: grid;
  gap: 10px;
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
#raw-ids {
  margin: -8px 0 0 21px;
}
.foot {
  display: flex;
  justify-content: end;
  gap: 8px;
  padding: 12px 18px;
}
.foot .button {
  min-width: 80px;
}
</style>
