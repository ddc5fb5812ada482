<script setup lang="ts">
import type { MapRequest } from '@core/theory/maps'
import { computed, shallowRef, watch } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import { useJobs } from '../engine/jobs'
import { useQuery } from '../engine/useQuery'
import FigureCard from '../charts/FigureCard.vue'
import { mapChart } from './charts'
import { useLab } from './store'

const SIZES = [100, 140, 180, 220, 260]

const { request } = defineProps<{ title: string; request: MapRequest }>()
const jobs = useJobs()
const lab = useLab()
const theme = useTheme()

// A slider moves faster than a map is computed, so only its latest place is asked for.
const asked = shallowRef(request)
const { answer, pending, problem } = useQuery('ratioMap', () => asked.value)
watch([() => JSON.stringify(request), pending], ([wanted]) => {
  if (!pending.value && wanted !== JSON.stringify(asked.value)) asked.value = request
})

const names = computed(() => (request.model === 'rank-one' ? ['p', 'q'] : ['b', 'a']))
const caption = computed(
  () =>
    `Chernoff ratio at ${names.value[0]} = ${request.base}. The line and mid-scale are 1; dots are impossible.`,
)
const chart = computed(() => answer.value && mapChart(answer.value, names.value[1], theme.look))

function simulate(place: number[]) {
  if (jobs.busy) return
  const [x, beta] = place.map((value) => Number(value.toFixed(3)))
  const [fixed, varied] = names.value
  const { model, base, communities } = request
  lab.load(
    { model, communities, beta, nodes: SIZES.at(-1), [fixed]: base, [varied]: x },
    'nodes',
    SIZES,
  )
  void lab.runSweep()
}
</script>

<template>
  <FigureCard :title :caption :pending :problem>
    <ChartCanvas
      v-if="chart"
      class="map"
      :option="chart"
      :label="`${title}: the Chernoff ratio by ${names[1]} and β`"
      @plot-click="simulate"
    />
    <template #legend><slot /></template>
  </FigureCard>
</template>

<style scoped>
.map :deep(canvas) {
  cursor: crosshair;
}
</style>
