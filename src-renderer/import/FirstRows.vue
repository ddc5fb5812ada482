<script setup lang="ts">
import type { FilePreview } from '@core/formats/glimpse'
import type { FileSettings } from '@core/graph/file-settings'
import { computed } from 'vue'
import CautionNote from '../ui/CautionNote.vue'
import { replaceEntry, sourceName } from './controls'
import MissingCodes from './MissingCodes.vue'

const TYPES = { categorical: 'Categories', numeric: 'Numbers' }
/** A matrix may have thousands. */
const MOST_MATRIX_COLUMNS = 30

const { file, corrections } = defineProps<{ file: FilePreview; corrections: FileSettings }>()
const emit = defineEmits<{ correct: [change: FileSettings] }>()

const columns = computed(() => {
  const { settings } = file
  const isMatrix = settings.shape === 'matrix' || settings.shape === 'incidence'
  const shown = isMatrix ? MOST_MATRIX_COLUMNS : undefined
  const uses = {
    source: sourceName(settings),
    target: 'Target',
    weight: 'Weight',
    tie: 'Linked if',
    id: 'Node id',
  }
  return file.columns.slice(0, shown).map((name, index) => {
    const isThis = (column?: string | null) =>
      column === name || (column === String(index + 1) && !file.columns.includes(column))
    const use = Object.entries(uses).find(([key]) =>
      isThis(settings[key as keyof typeof uses]),
    )?.[1]
    // A network's own attributes are shown after its ids.
    const isId = file.role === 'network' && index === 0
    const names = (corrections.nominations ?? settings.nominations)?.some(isThis) ?? false
    return {
      name,
      use,
      names,
      isAttribute: !use && !isId && !names,
      type: [...(corrections.types ?? []), ...(settings.types ?? [])].find(
        ({ column }) => column === name,
      )?.type,
      codes: corrections.missingCodes?.find(({ column }) => column === name)?.codes,
    }
  })
})

function toggleNaming(index: number) {
  const nominations = columns.value.flatMap(({ name, names }, i) =>
    names === (i === index) ? [] : name && file.settings.header !== false ? name : String(i + 1),
  )
  emit('correct', { nominations })
}

function setType(column: string, { target }: Event) {
  const type = (target as HTMLSelectElement).value as keyof typeof TYPES | ''
  emit('correct', {
    types: replaceEntry(corrections.types, column, type ? { column, type } : undefined),
  })
}

const setCodes = (column: string, codes?: string[]) =>
  emit('correct', {
    missingCodes: replaceEntry(corrections.missingCodes, column, codes && { column, codes }),
  })

function isMarkedMissing(text: string, own?: string[]) {
  const shared = corrections.missingCodes?.find(({ column }) => column === undefined)?.codes
  return (own ?? shared)?.includes(text)
}
</script>

<template>
  <template v-for="{ setting, message } in file.doubts" :key="message">
    <CautionNote v-if="setting === 'types'">{{ message }}</CautionNote>
  </template>
  <div class="card rows" tabindex="0">
    <table class="table" aria-label="First rows">
      <thead>
        <tr>
          <td />
          <th v-for="({ name, use }, i) in columns" :key="i" :title="name">
            {{ name }} <span v-if="use" class="use">{{ use }}</span>
          </th>
        </tr>
        <tr v-if="file.settings.nominations" class="choices">
          <th scope="row">Names others</th>
          <td v-for="({ name, use, names }, i) in columns" :key="i">
            <input
              v-if="!use"
              type="checkbox"
              :aria-label="`${name} names others`"
              :checked="names"
              @change="toggleNaming(i)"
            />
          </td>
        </tr>
        <tr v-if="file.settings.types" class="choices">
          <th scope="row">Type</th>
          <td v-for="({ name, type, isAttribute }, i) in columns" :key="i">
            <select
              v-if="isAttribute"
              class="control"
              :aria-label="`Type of ${name}`"
              :value="type ?? ''"
              @change="setType(name, $event)"
            >
              <option value="">Automatic</option>
              <option v-for="(label, value) in TYPES" :key="value" :value>{{ label }}</option>
            </select>
          </td>
        </tr>
        <tr v-if="file.settings.missingCodes" class="choices">
          <th scope="row">Missing</th>
          <td v-for="({ name, codes, isAttribute }, i) in columns" :key="`${i} ${name}`">
            <MissingCodes
              v-if="isAttribute"
              :label="`Missing in ${name}`"
              automatic="As above"
              :codes
              @change="setCodes(name, $event)"
            />
          </td>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, r) in file.rows" :key="r">
          <td class="hint">{{ r + 1 }}</td>
          <td
            v-for="({ codes, isAttribute }, i) in columns"
            :key="i"
            :class="{ missing: isAttribute && isMarkedMissing(row[i], codes) }"
          >
            {{ row[i] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.rows {
  flex: 0 1 auto;
  min-height: 130px;
  overflow: auto;
}
.table :is(th, td) {
  max-width: 220px;
  padding: 4px 8px;
  overflow: hidden;
  font-variant-numeric: tabular-nums;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.table tr > :first-child {
  width: 1%;
  padding-left: 12px;
}
thead {
  background: var(--canvas);
}
thead tr:first-child th {
  padding-block: 7px;
  color: var(--ink);
  font-weight: 600;
}
tbody tr {
  border-top: 1px solid var(--line);
}
.choices > * {
  vertical-align: top;
  line-height: 24px;
}
.choices :deep(.control) {
  width: 108px;
  height: 24px;
  padding: 0 4px;
  font-size: var(--text-small);
}
.use {
  margin-left: 4px;
  padding: 1px 7px;
  border-radius: 10px;
  background: var(--accent-wash);
  color: var(--accent);
  font-weight: 500;
}
.missing {
  color: var(--ink-soft);
  text-decoration: line-through;
}
</style>
