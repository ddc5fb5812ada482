<script setup lang="ts">
import { communityLabel } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { formatCount, formatScore, formatShare } from '@core/base/numbers'
import { COMMUNITY_STABILITY } from '@core/wording/trust'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useData } from '../data/store'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import { useRuns } from '../runs/store'
import { columnChoices } from '../ui/choice'
import FigureCard from '../ui/FigureCard.vue'
import NameField from '../ui/NameField.vue'
import SelectField from '../ui/SelectField.vue'
import { useSelection } from '../views/selection'
import CommunityDot from './CommunityDot.vue'
import { makeUpChart } from './make-up-chart'
import { useMakeUpColumn } from './useMakeUpColumn'

const MOST_LISTED = 200

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const runs = useRuns()
const theme = useTheme()
const selection = useSelection()
const column = useMakeUpColumn()

const { answer, pending, problem } = useQuery(
  'makeUp',
  () => column.colouring && { runId: run.id, colouring: column.colouring },
)
const sizes = computed(() => run.summary.after.sizes)
const stability = computed(() => run.summary.stability?.communities)
const chart = computed(() => {
  const labels = answer.value?.rows.map((_, k) => communityLabel(run.names, k + 1))
  return answer.value && labels && makeUpChart(answer.value, labels, theme.look)
})
const caption = computed(() => {
  const shown = answer.value?.rows.length ?? 0
  return shown < sizes.value.length
    ? `The ${shown} largest of ${formatCount(sizes.value.length)} communities.`
    : 'The share of each community’s nodes.'
})

function commonest(k: number): string {
  const row = answer.value?.rows[k]
  if (!row) return ''
  const most = Math.max(...row)
  return `${answer.value!.groups[row.indexOf(most)].label} (${formatShare(most, sizes.value[k])})`
}
</script>

<template>
  <FigureCard
    v-if="column.name"
    :title="`Make-up by ${column.name}`"
    :caption
    :pending
    :problem
    :style="{ flex: 'none', height: `${190 + 26 * Math.max(4, Math.min(40, sizes.length))}px` }"
  >
    <template #actions>
      <SelectField
        v-model="column.name"
        class="column"
        label="Make-up by"
        inline
        :choices="columnChoices(data.columns)"
      />
    </template>
    <ChartCanvas
      v-if="chart"
      :option="chart"
      :label="`Each community’s make-up by ${column.name}`"
    />
  </FigureCard>
  <p v-else class="hint">Add a node table to see what the communities are made of.</p>

  <section class="card list" aria-label="Communities">
    <table class="table">
      <thead>
        <tr>
          <th>Name (click to edit)</th>
          <th class="number">Nodes</th>
          <th class="number">Share</th>
          <th v-if="stability" class="number">Stability</th>
          <th v-if="column.name" class="commonest">Commonest {{ column.name }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(size, k) in sizes.slice(0, MOST_LISTED)" :key="k">
          <th scope="row">
            <div class="name">
              <CommunityDot :number="k + 1" />
              <NameField
                :name="run.names.communities[k] ?? ''"
                :label="`Name of community ${k + 1}`"
                :placeholder="`Community ${k + 1}`"
                @rename="runs.renameCommunity(run.id, k + 1, $event)"
              />
            </div>
          </th>
          <td class="number">{{ formatCount(size) }}</td>
          <td class="number">{{ formatShare(size, run.summary.nodes.analysed) }}</td>
          <td v-if="stability" class="number">{{ formatScore(stability[k]) }}</td>
          <td v-if="column.name" class="commonest">{{ commonest(k) }}</td>
          <td class="number">
            <button
              class="link"
              :aria-label="`Inspect community ${k + 1}`"
              :aria-pressed="selection.isSelected({ kind: 'community', after: k + 1 })"
              @click="selection.toggle({ kind: 'community', after: k + 1 })"
            >
              Inspect
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="stability" class="hint note">{{ COMMUNITY_STABILITY }}</p>
    <p v-if="sizes.length > MOST_LISTED" class="hint">
      The {{ MOST_LISTED }} largest. The Nodes view and the export have them all.
    </p>
  </section>
</template>

<style scoped>
.list {
  padding: 10px 14px;
}
.table :is(th, td) {
  padding: 0;
}
.table .commonest {
  padding-left: 28px;
}
.name {
  display: flex;
  align-items: center;
  max-width: 260px;
}
.note {
  margin-top: 6px;
}
.column {
  margin-left: auto;
}
</style>
