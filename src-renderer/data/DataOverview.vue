<script setup lang="ts">
import { formatCount, formatValue } from '@core/views/numbers'
import { useJobs } from '../engine/jobs'
import { useSettings } from '../settings/store'
import { useActions } from '../shell/actions'
import CautionNote from '../ui/CautionNote.vue'
import ImportReport from './ImportReport.vue'
import { useData } from './store'

const actions = useActions()
const data = useData()
const jobs = useJobs()
const settings = useSettings()

const formatBound = (bound: number) =>
  Number.isInteger(bound) ? String(bound) : formatValue(bound, 4)
</script>

<template>
  <div class="overview">
    <template v-if="data.columns.length">
      <h2 class="title">Which attribute should be netted out?</h2>
      <p class="lead">
        Tick those that you know shape who links to whom, then run. Netout removes their effect and
        finds the communities that remain.
      </p>
    </template>
    <template v-else>
      <h2 class="title">This network has no attributes yet</h2>
      <p class="lead">
        Add a table with a row for each node: its id first, then attributes such as grade or region.
      </p>
      <p>
        <button class="button primary" :disabled="jobs.busy" @click="actions.addTables()">
          Choose a table…
        </button>
      </p>
    </template>
    <CautionNote v-for="warning in data.dataset?.warnings" :key="warning">{{
      warning
    }}</CautionNote>
    <div v-if="data.columns.length" class="card">
      <table class="table" aria-label="Columns">
        <thead>
          <tr>
            <th>Column</th>
            <th>Values</th>
            <th class="number">Distinct</th>
            <th class="number">Missing</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ name, range, levels, missing } in data.columns"
            :key="name"
            :class="{ chosen: settings.netOut.includes(name) }"
            @click="settings.toggleCovariate(name)"
          >
            <th scope="row">
              <label @click.stop
                ><input
                  type="checkbox"
                  :checked="settings.netOut.includes(name)"
                  @change="settings.toggleCovariate(name)"
                />{{ name }}</label
              >
            </th>
            <td class="hint">
              {{
                range
                  ? `Numbers, ${formatBound(range.min)} to ${formatBound(range.max)}`
                  : 'Categories'
              }}
            </td>
            <td class="number">{{ formatCount(levels) }}</td>
            <td class="number">{{ formatCount(missing) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <ImportReport v-if="data.dataset" :dataset="data.dataset" />
  </div>
</template>

<style scoped>
.overview {
  display: grid;
  gap: 10px;
  max-width: 860px;
  margin: 0 auto;
  padding: 28px 20px;
}
.lead {
  margin-bottom: 6px;
  color: var(--ink-soft);
  font-size: 14px;
}
.card {
  overflow: hidden;
}
.table :is(th, td) {
  padding: 9px 16px;
}
tbody tr {
  border-top: 1px solid var(--line);
  cursor: pointer;
}
tbody tr:hover {
  background: var(--sunken);
}
tbody tr.chosen {
  background: var(--accent-wash);
}
label {
  display: flex;
  align-items: center;
  gap: 10px;
  font-weight: 500;
  overflow-wrap: anywhere;
  cursor: inherit;
}
input {
  margin: 0;
  accent-color: var(--accent);
}
</style>
