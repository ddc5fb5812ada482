<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { describeProblem } from '@core/base/errors'
import { PORTRAIT_NOTE, traitsHeading } from '@core/wording/portrait'
import { COMMUNITY_STABILITY } from '@core/wording/trust'
import { computed, reactive, ref, watch } from 'vue'
import { useQuery } from '../engine/useQuery'
import { useData } from '../state/data'
import { useFamilies } from '../state/families'
import { useRuns } from '../state/runs'
import CautionNote from '../ui/CautionNote.vue'
import PageControl from '../ui/PageControl.vue'
import { usePage } from '../ui/usePage'
import CommunityRow from './CommunityRow.vue'
import NameColumnSelect from './NameColumnSelect.vue'
import { treeRows } from './tree'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const runs = useRuns()
const families = useFamilies()

/** The tree starts open down to the scale on show. */
const folded = ref(false)
const toggled = reactive(new Map<string, boolean>())
function fold(closed: boolean) {
  folded.value = closed
  toggled.clear()
}
const subject = computed(() => `${run.id} ${run.summary.scale}`)
watch(subject, () => fold(false))

const isOpen = (key: string, isAbove: boolean) => toggled.get(key) ?? (isAbove && !folded.value)
const rows = computed(() =>
  families.tree ? treeRows(families.tree, run.summary.scale, isOpen) : [],
)
const isAnyOpen = computed(() => rows.value.some(({ open }) => open))
const page = usePage(() => rows.value.length, undefined, subject)
const listed = computed(() => rows.value.slice(page.start, page.end))

const { answer, pending, problem } = useQuery('portraits', () => {
  const communities = listed.value.map(({ scale, number }) => ({ scale, number }))
  return data.dataset && { runId: run.id, communities }
})
/** By row, so that rows keep their portraits while those of rows just opened are awaited. */
const portraits = computed(
  () =>
    new Map(answer.value?.map((portrait) => [`${portrait?.scale} ${portrait?.number}`, portrait])),
)

const suggestions = useQuery('suggestedNames', () => data.dataset && { runId: run.id })
const canAccept = computed(() =>
  suggestions.answer.value?.some((name, k) => name && !run.names.communities[k]),
)
</script>

<template>
  <section class="card" aria-label="Communities" :aria-busy="pending || !families.tree">
    <div class="tools">
      <button v-if="isAnyOpen || run.summary.scale > 1" class="button" @click="fold(isAnyOpen)">
        {{ isAnyOpen ? 'Fold into families' : 'Unfold' }}
      </button>
      <button
        v-if="canAccept"
        class="button"
        title="Names each community of this scale that has no name yet"
        :disabled="suggestions.pending.value"
        @click="runs.nameUnnamed(run.id, suggestions.answer.value!)"
      >
        Accept all names
      </button>
      <NameColumnSelect class="names" />
      <PageControl v-model="page.start" class="pages" label="Rows" :choices="page.choices" />
    </div>
    <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
    <div class="rows">
      <table v-if="families.tree" class="table">
        <thead>
          <tr>
            <th class="name">Name (click to edit)</th>
            <th class="about">
              <p v-if="data.columns.length">{{ traitsHeading(run.summary) }}</p>
              Best-connected members
            </th>
            <th class="number figure">Nodes</th>
            <th v-if="run.summary.stability" class="number figure">Stability</th>
            <td class="figure" />
          </tr>
        </thead>
        <tbody>
          <CommunityRow
            v-for="row in listed"
            :key="row.key"
            :run
            :row
            :scale="families.tree[row.scale - 1]"
            :portrait="portraits.get(`${row.scale} ${row.number}`)"
            @toggle="toggled.set(row.key, !row.open)"
          />
        </tbody>
      </table>
    </div>
    <p class="hint">{{ PORTRAIT_NOTE }} {{ run.summary.stability ? COMMUNITY_STABILITY : '' }}</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 10px 14px;
}
.tools {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px 8px;
}
.names {
  margin-left: auto;
}
.pages {
  flex-basis: 100%;
}
.rows {
  max-height: 62vh;
  margin-right: -10px;
  overflow: auto;
  scrollbar-gutter: stable;
}
table {
  min-width: 480px;
  table-layout: fixed;
}
thead {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
  vertical-align: bottom;
}
.name {
  width: 38%;
}
.table .about {
  padding-left: 10px;
}
.figure {
  width: 56px;
}
</style>
