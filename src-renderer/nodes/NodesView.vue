<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { describeProblem } from '@core/base/errors'
import { formatCount, plural } from '@core/base/numbers'
import type { TableColumn, TableQuery } from '@core/queries/node-table'
import { nettedOut } from '@core/wording/methods'
import { computed, ref, useTemplateRef, watch } from 'vue'
import CommunityDot from '../communities/CommunityDot.vue'
import { useData } from '../state/data'
import { useQuery } from '../engine/useQuery'
import CautionNote from '../ui/CautionNote.vue'
import SelectField from '../ui/SelectField.vue'
import { useSelection } from '../state/selection'
import { ROW_HEIGHT, useVirtualRows } from './useVirtualRows'

const ANY = -1
const TYPING_PAUSE = 200

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const selection = useSelection()

const columns = computed((): { label: string; column: TableColumn; numeric?: boolean }[] => [
  { label: 'Id', column: 'id' },
  { label: 'Community', column: 'community' },
  { label: 'Confidence', column: 'confidence', numeric: true },
  ...(nettedOut(run.summary)
    ? [{ label: 'Before', column: 'before' as const, numeric: true }]
    : []),
  { label: 'Links', column: 'degree', numeric: true },
  ...data.columns.map(({ name, kind }) => ({
    label: name,
    column: { name },
    numeric: kind === 'numeric',
  })),
])

const order = ref<{ index: number; descending: boolean } | null>(null)
const filtered = ref(ANY)
const typed = ref('')
const text = ref('')
const onlySelected = ref(selection.current !== null && selection.current.kind !== 'nodes')
watch(typed, (value, _, onCleanup) => {
  const timer = setTimeout(() => (text.value = value), TYPING_PAUSE)
  onCleanup(() => clearTimeout(timer))
})

const query = computed((): TableQuery => ({
  sort: order.value
    ? { column: columns.value[order.value.index].column, descending: order.value.descending }
    : undefined,
  filter: { column: columns.value[filtered.value]?.column, text: text.value },
  within: (onlySelected.value && selection.current) || undefined,
}))

const box = useTemplateRef('box')
const total = ref(0)
const { first, count, height, measure } = useVirtualRows(box, () => total.value)
const {
  answer: page,
  pending,
  problem,
} = useQuery('nodeTable', () => ({
  runId: run.id,
  columns: columns.value.map(({ column }) => column),
  query: query.value,
  selection: selection.current ?? undefined,
  start: first.value,
  count: count.value,
}))
watch(page, (answer) => (total.value = answer?.total ?? 0))
watch(
  () => JSON.stringify(query.value),
  () => box.value?.scrollTo({ top: 0 }),
)

function sortBy(index: number) {
  order.value = { index, descending: order.value?.index === index && !order.value.descending }
}

function pick(node: number) {
  onlySelected.value = false
  selection.toggle({ kind: 'nodes', nodes: [node] })
}

const direction = (index: number) =>
  order.value?.index !== index ? undefined : order.value.descending ? 'descending' : 'ascending'
</script>

<template>
  <div class="toolbar">
    <input
      v-model="typed"
      class="control"
      type="search"
      aria-label="Filter nodes"
      :placeholder="columns[filtered]?.numeric ? 'Filter, e.g. > 5' : 'Filter'"
    />
    <SelectField
      v-model="filtered"
      label="in"
      inline
      :choices="[
        { value: ANY, label: 'Any text' },
        ...columns.map(({ label }, value) => ({ value, label })),
      ]"
    />
    <label v-if="selection.current"
      ><input v-model="onlySelected" type="checkbox" /> Only the selection</label
    >
    <p class="hint" role="status">
      {{ total === data.dataset?.nodes ? '' : `${formatCount(total)} of `
      }}{{ plural(data.dataset?.nodes ?? 0, 'node') }}
    </p>
  </div>
  <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
  <div class="frame">
    <div
      ref="box"
      class="card box"
      tabindex="0"
      role="region"
      aria-label="Node table"
      :aria-busy="pending"
      @scroll="measure"
    >
      <div :style="{ height: `${height}px`, '--row': `${ROW_HEIGHT}px` }">
        <table :aria-rowcount="total + 1" :style="{ minWidth: `${columns.length * 108 + 42}px` }">
          <thead>
            <tr>
              <th
                v-for="({ label, numeric }, index) in columns"
                :key="index"
                :class="{ number: numeric }"
                :aria-sort="direction(index)"
              >
                <button class="truncate" :title="`Sort by ${label}`" @click="sortBy(index)">
                  {{ label }}
                </button>
              </th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="(row, r) in page?.rows"
              :key="r"
              :aria-rowindex="page!.start + r + 2"
              :class="{ selected: row.selected }"
              @click="pick(row.node)"
            >
              <td
                v-for="(cell, c) in row.cells"
                :key="c"
                class="truncate"
                :class="{ number: columns[c]?.numeric }"
                :title="cell"
              >
                <button v-if="c === 0" class="truncate" :aria-pressed="row.selected">
                  {{ cell }}
                </button>
                <template v-else
                  ><CommunityDot v-if="c === 1" :number="row.community" />{{ cell }}</template
                >
              </td>
            </tr>
          </tbody>
        </table>
        <p v-if="page?.total === 0" class="hint empty">
          No node matches. Change the filter to see more.
        </p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  display: flex;
  align-items: center;
  gap: 8px;
  white-space: nowrap;
}
.toolbar > .control {
  max-width: 220px;
}
.toolbar p {
  margin-left: auto;
}
.frame {
  position: relative;
  flex: 1;
  min-height: 240px;
}
.box {
  position: absolute;
  inset: 0;
  overflow: auto;
  overflow-anchor: none;
}
table {
  position: sticky;
  top: 0;
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}
th,
td {
  height: var(--row);
  padding: 0 10px;
}
th {
  border-bottom: 1px solid var(--line);
  color: var(--ink-soft);
  font-size: var(--text-small);
  font-weight: 500;
}
th:nth-child(2) {
  width: 150px;
}
th:not(.number) {
  text-align: left;
}
button {
  max-width: 100%;
  vertical-align: middle;
}
[aria-sort] {
  color: var(--ink);
}
[aria-sort='ascending'] button::after {
  content: ' ↑';
}
[aria-sort='descending'] button::after {
  content: ' ↓';
}
tbody tr:hover {
  background: var(--sunken);
  cursor: pointer;
}
tbody tr.selected {
  background: var(--accent-wash);
}
.empty {
  padding: 16px;
}
</style>
