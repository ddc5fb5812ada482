<script setup lang="ts">
import { isMany } from '@core/analysis/many'
import type { RunRecord } from '@core/analysis/run'
import { textOf } from '@core/base/caution'
import { describeProblem } from '@core/base/errors'
import { describeFinding } from '@core/wording/finding'
import { nettedOut } from '@core/wording/methods'
import { NODES, nounOf } from '@core/wording/noun'
import { cautionsOf } from '@core/wording/remedies'
import { computed } from 'vue'
import DrawingFigure from '../drawing/DrawingFigure.vue'
import { useQuery } from '../engine/useQuery'
import DistanceFigure from '../model/DistanceFigure.vue'
import OutcomeCard from '../outcome/OutcomeCard.vue'
import { useData } from '../state/data'
import CautionNote from '../ui/CautionNote.vue'
import FlowFigure from './FlowFigure.vue'
import OverviewFigures from './OverviewFigures.vue'
import RunCaution from './RunCaution.vue'
import TrustPanel from './TrustPanel.vue'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()

const { answer, pending, problem } = useQuery('finding', () => ({ runId: run.id }))
/** The summary says most of it at once; the engine adds what the other columns show. */
const finding = computed(() => {
  if (answer.value && !pending.value) return answer.value
  const noun = data.dataset ? nounOf(data.dataset) : NODES
  return { ...describeFinding(run.summary, { noun }), cautions: cautionsOf(run.summary) }
})
</script>

<template>
  <div class="opening">
    <section aria-label="Finding" :aria-busy="pending">
      <h2 class="title">{{ finding.headline }}</h2>
      <ul class="facts">
        <li v-for="fact in finding.facts" :key="fact">{{ fact }}</li>
      </ul>
      <TrustPanel :summary="run.summary" :sentences="finding.sentences" />
    </section>
    <RunCaution
      v-for="caution in finding.cautions"
      :key="textOf(caution)"
      :caution
      :options="run.summary.options"
    />
    <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
    <DrawingFigure :key="run.id" :run class="network" />
  </div>
  <DistanceFigure :summary="run.summary" />
  <OverviewFigures v-if="isMany(run.summary.after.sizes)" :run-id="run.id" />
  <FlowFigure v-else-if="nettedOut(run.summary)" :run-id="run.id" />
  <OutcomeCard v-if="run.summary.outcome" :test="run.summary.outcome" :run />
</template>

<style scoped>
/* The words and the drawing fill the first screen, under the window's bars. */
.opening {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 10px;
  min-height: min(100vh - 156px, 1000px);
}
.network {
  --picture-height: 280px;
  flex: 1;
}
.facts {
  margin: 6px 0 8px;
  padding-left: 18px;
  font-size: 14px;
  line-height: 1.55;
  list-style: disc;
  overflow-wrap: anywhere;
}
li::marker {
  color: var(--line-strong);
}
</style>
