<script setup lang="ts">
import { isMany } from '@core/analysis/many'
import { communityLabel } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { formatCount, formatScore, formatShare, formatValue } from '@core/base/numbers'
import { barsShown } from '@core/queries/appearance'
import { COMMUNITY_STABILITY } from '@core/wording/trust'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useData } from '../state/data'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import { useRuns } from '../state/runs'
import { columnChoices } from '../ui/choice'
import FigureCard from '../charts/FigureCard.vue'
import NameField from '../ui/NameField.vue'
import PageControl from '../ui/PageControl.vue'
import SelectField from '../ui/SelectField.vue'
import { usePage } from '../ui/usePage'
import { useSelection } from '../state/selection'
import CommunityDot from './CommunityDot.vue'
import { makeUpChart } from './make-up-chart'
import { useMakeUpColumn } from './useMakeUpColumn'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const runs = useRuns()
const theme = useTheme()
const selection = useSelection()
const column = useMakeUpColumn()

const request = () => column.colouring && { runId: run.id, colouring: column.colouring }
const { answer, pending, problem } = useQuery('makeUp', request)
const { answer: levels } = useQuery('commonest', request)
const sizes = computed(() => run.summary.after.sizes)
const page = usePage(() => sizes.value.length)
const listed = computed(() =>
  sizes.value.slice(page.start, page.end).map((size, row) => ({ size, k: page.start + row })),
)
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

/** Among many communities nearly every share would round to under 1%. */
function shareOf(size: number): string {
  const { after, nodes } = run.summary
  return isMany(after.sizes)
    ? `${formatValue((100 * size) / nodes.analysed, 2, 2)}%`
    : formatShare(size, nodes.analysed)
}

function commonest(k: number): string {
  const level = levels.value?.[k]
  return level ? `${level.label} (${formatShare(level.size, sizes.value[k])})` : ''
}
</script>

<template>
  <FigureCard
    v-if="column.name"
    :title="`Make-up by ${column.name}`"
    :caption
    :pending
    :problem
    :style="{
      flex: 'none',
      height: `${190 + 26 * Math.max(4, Math.min(barsShown(run.summary), sizes.length))}px`,
    }"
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
    <PageControl v-model="page.start" class="pages" label="Communities" :choices="page.choices" />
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
        <tr v-for="{ size, k } in listed" :key="k">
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
          <td class="number">{{ shareOf(size) }}</td>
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
.pages {
  margin-bottom: 8px;
}
.note {
  margin-top: 6px;
}
.column {
  margin-left: auto;
}
</style>
