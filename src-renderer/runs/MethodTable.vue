<script setup lang="ts">
import { describeProblem } from '@core/base/errors'
import { formatScore, formatValue } from '@core/base/numbers'
import { METHODS } from '@core/methods/descriptors'
import { evidenceLabel } from '@core/wording/trust'
import { computed } from 'vue'
import { useData } from '../state/data'
import { useJobs } from '../engine/jobs'
import { useSettings } from '../state/settings'
import { columnChoices } from '../ui/choice'
import SelectField from '../ui/SelectField.vue'
import { useMethodTable } from './methods'

const data = useData()
const jobs = useJobs()
const settings = useSettings()
const table = useMethodTable()

const score = (value: number | null) => (value === null ? '–' : formatScore(value, 3))
const bestAri = computed(() => Math.max(...(table.result?.rows.map(({ ari }) => ari ?? -1) ?? [])))
</script>

<template>
  <section class="card" aria-label="All methods">
    <h3>Compare all methods</h3>
    <p class="hint">Runs each with the left panel’s covariate, count and seed.</p>
    <div class="start">
      <SelectField
        v-model="table.truth"
        label="Score against"
        inline
        :choices="[{ value: '', label: 'No column' }, ...columnChoices(data.columns)]"
      />
      <button
        class="button"
        :disabled="jobs.busy || (!!settings.obstacle && !settings.refusal)"
        @click="table.compare"
      >
        Run all methods
      </button>
    </div>
    <table v-if="table.result" class="table">
      <caption class="hint">
        {{
          table.result.caption
        }}
      </caption>
      <thead>
        <tr>
          <th>Method</th>
          <th class="number">Communities</th>
          <th class="number">ARI</th>
          <th class="number">NMI</th>
          <th class="number">ARI with covariate</th>
          <th class="number">Seconds</th>
          <th class="number">Evidence</th>
          <th class="number">Stability</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in table.result.rows" :key="row.method">
          <th scope="row">{{ METHODS[row.method].label }}</th>
          <td v-if="row.problem" colspan="7" class="hint">{{ describeProblem(row.problem) }}</td>
          <template v-else>
            <td class="number">{{ row.communities }}</td>
            <td class="number" :class="{ best: row.ari === bestAri }">{{ score(row.ari) }}</td>
            <td class="number">{{ score(row.nmi) }}</td>
            <td class="number">{{ score(row.covariateAri) }}</td>
            <td class="number">{{ formatValue(row.seconds ?? 0, 2) }}</td>
            <td class="number">{{ evidenceLabel(row.evidence) }}</td>
            <td class="number">{{ score(row.stability) }}</td>
          </template>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 8px;
  padding: 12px 14px;
}
.start {
  display: flex;
  gap: 12px;
}
caption {
  text-align: left;
}
.best {
  font-weight: 700;
}
</style>
