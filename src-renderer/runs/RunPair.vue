<script setup lang="ts">
import { communityLabel } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { formatCount, formatScore, plural } from '@core/base/numbers'
import { computed, ref } from 'vue'
import { useQuery } from '../engine/useQuery'
import SelectField from '../ui/SelectField.vue'
import { describeSettings, runTitle } from './describe'

const { records } = defineProps<{ records: RunRecord[] }>()

const chosen = ref([0, 0])
/** The last two, until the user picks others. */
const pair = computed(() =>
  chosen.value.map(
    (id, side) => records.find((record) => record.id === id) ?? records.at(side - 2)!,
  ),
)
const choices = computed(() =>
  records.map((record) => ({ value: record.id, label: runTitle(record) })),
)
const { answer } = useQuery('compareRuns', () => ({
  first: pair.value[0].id,
  second: pair.value[1].id,
}))

const differences = computed(() => {
  const [first, second] = pair.value.map(({ summary }) => describeSettings(summary.options))
  const names = [...new Set([...Object.keys(first), ...Object.keys(second)])].filter(
    (name) => first[name] !== second[name],
  )
  return names.map(
    (name) => `${name} (${first[name] ?? 'default'} against ${second[name] ?? 'default'})`,
  )
})
const largest = computed(() => Math.max(1, ...(answer.value?.shared.flat() ?? [])))
const shade = (count: number) =>
  `color-mix(in srgb, var(--accent) ${(45 * count) / largest.value}%, transparent)`
</script>

<template>
  <section class="card" aria-label="Two runs compared">
    <h3>Compare two runs</h3>
    <div class="choice">
      <SelectField
        v-for="(label, side) in ['Rows', 'Columns']"
        :key="label"
        :label
        :choices
        :model-value="pair[side].id"
        @update:model-value="chosen[side] = $event"
      />
    </div>
    <template v-if="answer">
      <p>
        They agree with <strong>ARI {{ formatScore(answer.ari) }}</strong> and NMI
        {{ formatScore(answer.nmi) }} on {{ plural(answer.nodes, 'node') }}.
        {{
          differences.length
            ? `They differ in ${differences.join('; ')}.`
            : 'Their settings are the same.'
        }}
      </p>
      <table class="table">
        <caption class="hint">
          Nodes that their largest communities share
        </caption>
        <thead>
          <tr>
            <td />
            <th v-for="(_, l) in answer.shared[0]" :key="l" class="number truncate">
              {{ communityLabel(pair[1].names, l + 1) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, k) in answer.shared" :key="k">
            <th scope="row" class="truncate">{{ communityLabel(pair[0].names, k + 1) }}</th>
            <td
              v-for="(count, l) in row"
              :key="l"
              class="number"
              :style="{ background: shade(count) }"
            >
              {{ count ? formatCount(count) : '' }}
            </td>
          </tr>
        </tbody>
      </table>
    </template>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 10px;
  padding: 12px 14px;
}
.choice {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}
table {
  font-size: var(--text-small);
  table-layout: fixed;
}
caption {
  text-align: left;
}
.table :is(th, td) {
  padding: 3px 5px;
}
</style>
