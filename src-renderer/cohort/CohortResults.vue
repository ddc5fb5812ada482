<script setup lang="ts">
import { describeProblem } from '@core/base/errors'
import { formatScore, formatValue, plural } from '@core/base/numbers'
import { gainOf, nettedIn, type CohortMember, type CohortRun } from '@core/cohort/cohort'
import { METHODS } from '@core/methods/descriptors'
import { evidenceLabel } from '@core/wording/trust'
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { baseChart, pointTooltip, valueAxis } from '../charts/style'
import { useTheme } from '../design/theme'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'
import FigureCard from '../charts/FigureCard.vue'
import { useCohort, type CohortResult } from './store'

/** A smaller difference in ARI is noise. */
const NOTABLE = 0.01
/** The axes end at the first of these that holds every gain. */
const REACHES = [0.05, 0.1, 0.2, 0.4, 0.6, 1, 1.2]

const { settings, reading, members } = defineProps<CohortResult>()
const actions = useActions()
const cohort = useCohort()
const host = useHost()
const jobs = useJobs()
const theme = useTheme()

const done = computed(() => members.filter(({ problem }) => !problem))
const gains = computed(() => done.value.map(({ runs }) => runs.map((run) => gainOf(run) ?? 0)))
const tally = computed(() => {
  const failed = members.length - done.value.length
  const resumed = members.filter((member) => member.resumed).length
  return [
    `${plural(done.value.length, 'network')} analysed`,
    failed && `${failed} failed`,
    resumed && `${resumed} from an earlier batch`,
  ]
    .filter(Boolean)
    .join(', ')
})
const caption = computed(() => {
  const better = gains.value.filter((pair) => pair.every((gain) => gain > NOTABLE)).length
  return `${METHODS[settings.options.method].label} gains more than ${NOTABLE} on both labels in ${better} of ${plural(done.value.length, 'network')}.`
})

const chart = computed((): EChartsOption => {
  const { look } = theme
  const [first, second] = settings.labels ?? []
  const largest = Math.max(...gains.value.flat().map(Math.abs))
  const reach = REACHES.find((limit) => limit > largest) ?? 2
  const axis = (found?: string, without?: string) => ({
    ...valueAxis(look, `Gain in ARI for ${found}, without ${without}`),
    min: -reach,
    max: reach,
    interval: reach / 2,
  })
  const markLine = {
    silent: true,
    symbol: 'none',
    label: { show: false },
    lineStyle: { color: look.inkSoft, type: 'solid' as const },
    data: [{ xAxis: 0 }, { yAxis: 0 }],
  }
  return {
    ...baseChart(look),
    tooltip: pointTooltip(look, ([, , index]) => done.value[index].name.replace(/[{}]/g, '')),
    xAxis: axis(second, first),
    yAxis: { ...axis(first, second), nameGap: 36 },
    series: {
      type: 'scatter',
      data: gains.value.map((pair, index) => [...pair, index]),
      symbolSize: 11,
      itemStyle: { color: look.colour({ index: 0 }), borderColor: look.surface },
      markLine,
    },
  }
})

function open({ name, runs }: CohortMember, index = 0) {
  const { netOut, truth } = runs[index]
  return actions.openMember(
    { ...cohort.inputs!, reading, name },
    { ...settings.options, netOut, truth: truth ?? undefined },
  )
}
const score = (value: number | null) => (value === null ? '' : formatScore(value, 3))

function effect({ effect, method }: CohortRun): string {
  return effect === null
    ? ''
    : formatValue(effect) + (METHODS[method].effect === 'ratio' ? '×' : '')
}
</script>

<template>
  <h2 class="title">{{ tally }}</h2>
  <p v-if="host.desktop">
    Each network’s assignments, and summary.csv, are in the folder “{{ cohort.folder?.name }}”.
  </p>
  <p v-else>
    <button class="button" :disabled="jobs.busy" @click="cohort.download">
      Download the results
    </button>
  </p>
  <FigureCard
    v-if="settings.labels && done.length"
    class="gains"
    title="Gain over Algorithm 1"
    :caption
  >
    <ChartCanvas
      :option="chart"
      :label="`Each network’s gain over Algorithm 1. ${caption}`"
      @click="open(done[$event.dataIndex])"
    />
    <template #legend><p class="hint">Click a point to open its network.</p></template>
  </FigureCard>
  <section class="card" aria-label="Summary">
    <table class="table">
      <thead>
        <tr>
          <th>Network</th>
          <th>Netted out</th>
          <th class="number">Communities</th>
          <th class="number">Effect</th>
          <th class="number">ARI</th>
          <th class="number">Gain</th>
          <th class="number">Evidence</th>
          <th class="number">Stability</th>
          <th class="warnings">Warnings</th>
        </tr>
      </thead>
      <tbody v-for="member in members" :key="member.name">
        <tr v-if="member.problem">
          <th scope="row">{{ member.name }}</th>
          <td colspan="8" class="failed">{{ describeProblem(member.problem) }}</td>
        </tr>
        <tr v-for="(run, index) in member.runs" :key="index">
          <th scope="row">
            <button class="link" :disabled="jobs.busy" @click="open(member, index)">
              {{ member.name }}
            </button>
          </th>
          <td>{{ nettedIn(run).join(', ') }}</td>
          <td class="number">{{ run.communities }}</td>
          <td class="number">
            {{ effect(run) }}
          </td>
          <td class="number">{{ score(run.ari) }}</td>
          <td class="number">{{ score(gainOf(run)) }}</td>
          <td class="number">{{ evidenceLabel(run.evidence) }}</td>
          <td class="number">{{ score(run.stability) }}</td>
          <td class="warnings">
            <details v-if="run.warnings.length">
              <summary>{{ plural(run.warnings.length, 'warning') }}</summary>
              <p v-for="warning in run.warnings" :key="warning" class="hint">{{ warning }}</p>
            </details>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.gains {
  height: 420px;
}
section {
  padding: 10px 14px;
}
.table .warnings {
  width: 24%;
  padding-left: 24px;
}
.failed {
  color: var(--danger);
}
</style>
