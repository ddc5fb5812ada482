<script setup lang="ts">
import { sweepCsv } from '@core/export/simulated'
import { CONTENDERS } from '@core/theory/lab'
import { formatMean } from '@core/wording/chernoff'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import { saveFile } from '../state/save'
import CautionNote from '../ui/CautionNote.vue'
import FigureCard from '../charts/FigureCard.vue'
import { sweepChart } from './charts'
import { FIELDS } from './fields'
import type { SweepResult } from './store'

const { result } = defineProps<{ result: SweepResult }>()
const theme = useTheme()
const section = useTemplateRef('section')

const parameter = computed(() => FIELDS[result.plan.sweep].label)
const charts = computed(() => {
  const { points, plan, beta } = result
  const truth = points.map(({ value }) => [value, plan.sweep === 'beta' ? value : beta])
  return {
    ari: sweepChart(points, 'ari', parameter.value, theme.look),
    beta: sweepChart(points, 'beta', parameter.value, theme.look, truth),
  }
})
const failed = computed(() =>
  result.points.flatMap(({ scores }) => scores).reduce((sum, score) => sum + score.failed, 0),
)

const reveal = () => section.value?.scrollIntoView({ block: 'nearest' })
onMounted(reveal)
watch(() => result, reveal)
const save = () => saveFile('sweep.csv', [...sweepCsv(result.plan.sweep, result.points)].join(''))
</script>

<template>
  <section ref="section" aria-label="Sweep results">
    <FigureCard title="Recovery of the blocks" :caption="result.caption">
      <ChartCanvas :option="charts.ari" :label="`Mean ARI of each method by ${parameter}`" />
    </FigureCard>
    <FigureCard
      title="Estimated effect"
      caption="The thin line is the true β. Automatic estimates it only where it fits the additive model."
    >
      <ChartCanvas :option="charts.beta" :label="`Mean estimate of β by ${parameter}`" />
    </FigureCard>
    <div class="card numbers">
      <table class="table">
        <thead>
          <tr>
            <th>{{ parameter }}</th>
            <th v-for="contender in result.plan.contenders" :key="contender" class="number">
              {{ CONTENDERS[contender] }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ value, scores }, row) in result.points" :key="row">
            <th scope="row">{{ value }}</th>
            <td v-for="{ contender, ari } in scores" :key="contender" class="number">
              {{ formatMean(ari) }}
            </td>
          </tr>
        </tbody>
      </table>
      <CautionNote v-if="failed">{{ failed }} runs gave no result, and scored 0.</CautionNote>
      <button class="link" @click="save">Save as CSV…</button>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: 320px auto / minmax(0, 3fr) minmax(0, 2fr);
  gap: 12px;
}
.numbers {
  grid-column: 1 / -1;
  padding: 10px 14px;
}
</style>
