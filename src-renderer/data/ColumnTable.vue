<script setup lang="ts">
import { formatCount, formatScore, formatValue, plural } from '@core/base/numbers'
import type { ColumnSummary } from '@core/graph/summary'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useRuns } from '../runs/store'
import { useSettings } from '../settings/store'
import { useActions } from '../shell/actions'
import { useViews } from '../views/store'
import { useData } from './store'

const SET_APART = { identifier: 'An id or a name', constant: 'Does not vary' }
/** The bars' full length stands for at least this, so that weak columns look weak. */
const LEAST_SCALE = 0.4

const actions = useActions()
const data = useData()
const jobs = useJobs()
const runs = useRuns()
const settings = useSettings()
const views = useViews()

const formatBound = (bound: number) =>
  Number.isInteger(bound) ? String(bound) : formatValue(bound, 4)

function toRow({ name, range, levels, missing }: ColumnSummary) {
  const strength = data.strengthOf(name)
  return {
    name,
    missing,
    values: range ? `${formatBound(range.min)} to ${formatBound(range.max)}` : 'Categories',
    levels: strength?.binning ? plural(strength.levels, 'range') : formatCount(levels),
    score: strength?.mixing?.assortativity,
    apart: strength && strength.use !== 'levels' ? SET_APART[strength.use] : null,
  }
}

const rows = computed(() => data.rankedColumns.map(toRow))
const scale = computed(() => Math.max(LEAST_SCALE, Math.abs(rows.value[0]?.score ?? 0)))

async function netOut(name: string) {
  settings.netOutOnly(name)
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
    <table class="table" aria-label="Columns" :aria-busy="!data.ranking">
      <thead>
        <tr>
          <th>Column</th>
          <th class="wide">Shapes the network</th>
          <th class="number">Levels</th>
          <th class="number">Missing</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ name, values, score, apart, levels, missing }, index) in rows"
          :key="name"
          :class="{ chosen: settings.netOut.includes(name), apart }"
        >
          <th scope="row">
            <div class="name">
              <label>
                <input
                  type="checkbox"
                  :checked="settings.netOut.includes(name)"
                  :disabled="!!apart && !settings.netOut.includes(name)"
                  @change="settings.toggleCovariate(name)"
                />{{ name }}
              </label>
              <span v-if="!apart" class="hint">{{ values }}</span>
            </div>
          </th>
          <td v-if="score === undefined" class="hint">
            {{ apart ?? (data.ranking ? 'No links to compare' : 'Measuring…') }}
          </td>
          <td v-else>
            <div class="strength">
              <span class="track">
                <span
                  :class="{ unlike: score < 0 }"
                  :style="{ width: `${(100 * Math.abs(score)) / scale}%` }"
                />
              </span>
              <span class="number">{{ formatScore(score) }}</span>
            </div>
          </td>
          <td class="number">{{ levels }}</td>
          <td class="number">{{ formatCount(missing) }}</td>
          <td class="number action">
            <button
              v-if="!apart"
              class="button"
              :class="{ primary: index === 0 && data.ranking }"
              :aria-label="`Net out ${name}`"
              :disabled="jobs.busy || !data.ranking"
              @click="netOut(name)"
            >
              Net out
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="hint">
    Bars show assortativity: 0 if links ignore the column, 1 if they only join nodes of the same
    level, below 0 if they favour unlike nodes.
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
