<script setup lang="ts">
import { formatCount, formatScore, plural } from '@core/base/numbers'
import type { Reading } from '@core/queries/attribute-ranking'
import { readingsOf, type Candidate } from '@core/queries/candidates'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useRuns } from '../state/runs'
import { useSettings } from '../state/settings'
import { useActions } from '../state/actions'
import { useViews } from '../state/views'
import { candidateRow, plainRow, type Row } from './rows'
import { useData } from '../state/data'

/** The bars' full length stands for at least this, so that weak columns look weak. */
const LEAST_SCALE = 0.4
const READINGS: Record<Reading, string> = { measure: 'Measure', codes: 'Codes', ranges: 'Ranges' }

const { candidates } = defineProps<{ candidates: Candidate[] | null }>()
const actions = useActions()
const data = useData()
const jobs = useJobs()
const runs = useRuns()
const settings = useSettings()
const views = useViews()

const rows = computed(
  () =>
    candidates?.map((each) =>
      candidateRow(each, each.column && data.findColumn(each.column.name)),
    ) ?? data.columns.map(plainRow),
)
const hasReadings = computed(() => rows.value.some(({ reading }) => reading))
const scale = computed(() => Math.max(LEAST_SCALE, Math.abs(rows.value[0]?.score ?? 0)))

const isChosen = ({ pair, label }: Row) =>
  pair ? settings.hasPair(pair) : settings.netOut.includes(label)
const chosen = computed(() => rows.value.filter(isChosen))

function toggle(row: Row) {
  if (row.pair) settings.setPair(row.pair, !isChosen(row))
  else settings.toggleCovariate(row.label)
}

/** A column that was ticked stays so, in its new reading. */
function reread(row: Row, { target }: Event) {
  const wasChosen = isChosen(row)
  if (wasChosen) toggle(row)
  const column = row.column!
  data.readings = new Map(data.readings).set(column, (target as HTMLSelectElement).value as Reading)
  const now = candidateRow(data.candidateOf(column)!, data.findColumn(column))
  if (wasChosen && !isChosen(now)) toggle(now)
}

/** Nets out the row alone or, without one, all that are ticked. */
async function netOut(row?: Row) {
  if (!row) settings.takeAbleMethod()
  else if (row.pair) settings.netOutPairOnly(row.pair)
  else settings.netOutOnly(row.label)
  if (settings.obstacle) {
    jobs.notice = settings.obstacle
    return
  }
  const shown = runs.current
  await actions.run()
  if (runs.current !== shown) views.tab = 'Finding'
}
</script>

<template>
  <div class="card">
    <table class="table" aria-label="Columns" :aria-busy="!candidates">
      <thead>
        <tr>
          <th>Attribute</th>
          <th v-if="hasReadings">Read as</th>
          <th class="wide">Shapes the network</th>
          <th class="number">Levels</th>
          <th class="number">Missing</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, index) in rows"
          :key="row.column ?? JSON.stringify(row.pair)"
          :class="{ chosen: isChosen(row), apart: row.apart }"
        >
          <th scope="row">
            <div class="name">
              <label>
                <input
                  type="checkbox"
                  :checked="isChosen(row)"
                  :disabled="!!row.apart && !isChosen(row)"
                  @change="toggle(row)"
                />{{ row.label }}
              </label>
              <span v-if="!row.apart" class="hint">{{ row.values }}</span>
            </div>
          </th>
          <td v-if="hasReadings">
            <select
              v-if="row.reading"
              class="control reading"
              :aria-label="`Read ${row.column} as`"
              :value="row.reading"
              @change="reread(row, $event)"
            >
              <option
                v-for="each in readingsOf(data.strengthOf(row.column!)!)"
                :key="each"
                :value="each"
              >
                {{ READINGS[each] }}
              </option>
            </select>
          </td>
          <td v-if="row.score === undefined" class="hint">
            {{ row.apart ?? (candidates ? 'No links to compare' : 'Measuring…') }}
          </td>
          <td v-else>
            <div class="strength">
              <span class="track">
                <span
                  :class="{ unlike: row.score < 0 }"
                  :style="{ width: `${(100 * Math.abs(row.score)) / scale}%` }"
                />
              </span>
              <span class="number">{{ formatScore(row.score) }}</span>
            </div>
          </td>
          <td class="number">{{ row.levels }}</td>
          <td class="number">{{ formatCount(row.missing) }}</td>
          <td class="number action">
            <button
              v-if="!row.apart"
              class="button"
              :class="{ primary: index === 0 && candidates && chosen.length < 2 }"
              :aria-label="`Net out ${row.label}`"
              :disabled="jobs.busy || !candidates"
              @click="netOut(row)"
            >
              Net out
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="chosen.length > 1" class="together">
    <button class="button primary" :disabled="jobs.busy" @click="netOut()">
      Net out these {{ chosen.length }} together
    </button>
  </p>
  <p class="hint">
    Bars show assortativity: 0 if links ignore the attribute, 1 if they only join nodes of the same
    level{{ rows.some(({ pair }) => pair) ? ' or the very nearest' : '' }}, below 0 if they favour
    unlike nodes.
    <template v-if="data.dataset?.structureInWeights"
      >Only the heaviest fifth of the links count here.</template
    >
    <template v-if="data.ranking?.sampledEdges">
      Measured on a sample of {{ plural(data.ranking.sampledEdges, 'edge') }}.
    </template>
  </p>
</template>

<style scoped>
.card {
  overflow-x: auto;
}
.table :is(th, td) {
  padding: 9px 0 9px 16px;
}
.table .action {
  padding: 5px 12px 5px 16px;
}
.wide {
  width: 30%;
  min-width: 140px;
}
tbody tr {
  border-top: 1px solid var(--line);
}
.chosen {
  background: var(--accent-wash);
}
.apart {
  color: var(--ink-soft);
}
tr:not(.apart) + .apart {
  border-top-color: var(--line-strong);
}
.name,
label,
.strength {
  display: flex;
  align-items: center;
  gap: 0 10px;
}
.name {
  flex-wrap: wrap;
}
.reading {
  width: auto;
  height: 24px;
  padding: 0 2px;
  border-color: var(--line);
  color: var(--ink-soft);
  font-size: var(--text-small);
}
.table td:has(.reading) {
  padding-block: 0;
}
.together {
  text-align: right;
}
label {
  font-weight: 500;
  overflow-wrap: anywhere;
}
input {
  margin: 0;
  accent-color: var(--accent);
}
.track {
  display: flex;
  flex: 1;
  height: 8px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--sunken);
}
.track span {
  background: var(--accent);
}
.track .unlike {
  background: var(--caution);
}
.strength .number {
  width: 38px;
}
</style>
