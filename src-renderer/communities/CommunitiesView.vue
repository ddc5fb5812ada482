<script setup lang="ts">
import { communityLabel } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { formatCount } from '@core/base/numbers'
import { barsShown } from '@core/queries/appearance'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useData } from '../state/data'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import { columnChoices } from '../ui/choice'
import FigureCard from '../charts/FigureCard.vue'
import SelectField from '../ui/SelectField.vue'
import CommunityTree from './CommunityTree.vue'
import GoOn from './GoOn.vue'
import { makeUpChart } from './make-up-chart'
import { useMakeUpColumn } from './useMakeUpColumn'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const theme = useTheme()
const column = useMakeUpColumn()

const request = () => column.colouring && { runId: run.id, colouring: column.colouring }
const { answer, pending, problem } = useQuery('makeUp', request)
const sizes = computed(() => run.summary.after.sizes)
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
</script>

<template>
  <GoOn :run />
  <CommunityTree :run />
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
</template>

<style scoped>
.column {
  margin-left: auto;
}
</style>
