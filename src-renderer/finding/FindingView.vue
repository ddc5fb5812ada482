<script setup lang="ts">
import { isMany } from '@core/analysis/many'
import type { RunRecord } from '@core/analysis/run'
import { textOf } from '@core/base/caution'
import { describeProblem } from '@core/base/errors'
import type { Stage } from '@core/base/results'
import type { Colouring } from '@core/queries/appearance'
import { describeFinding } from '@core/wording/finding'
import { countBefore, countCommunities, nettedOut } from '@core/wording/methods'
import { nounOf } from '@core/wording/noun'
import { cautionsOf } from '@core/wording/remedies'
import { computed } from 'vue'
import EmbeddingFigure from '../embedding/EmbeddingFigure.vue'
import { useQuery } from '../engine/useQuery'
import DistanceFigure from '../model/DistanceFigure.vue'
import OutcomeCard from '../outcome/OutcomeCard.vue'
import CautionNote from '../ui/CautionNote.vue'
import ColouringSelect from '../views/ColouringSelect.vue'
import { useData } from '../state/data'
import { useViews } from '../state/views'
import FlowFigure from './FlowFigure.vue'
import OverviewFigures from './OverviewFigures.vue'
import RunCaution from './RunCaution.vue'
import TrustPanel from './TrustPanel.vue'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const views = useViews()

const { answer, pending, problem } = useQuery('finding', () => ({ runId: run.id }))
/** The summary says most of it at once; the engine adds what the other columns show. */
const finding = computed(() =>
  answer.value && !pending.value
    ? answer.value
    : {
        ...describeFinding(run.summary, { noun: data.dataset ? nounOf(data.dataset) : undefined }),
        cautions: cautionsOf(run.summary),
        match: null,
      },
)
const matched = computed(() => finding.value.match?.column)
/** Whether one of this view's links has taken the colours off the communities. */
const isRecoloured = computed(() => {
  const { colouring } = views
  return (
    colouring.by === 'before' || (colouring.by === 'column' && colouring.column === matched.value)
  )
})

function toggleColours() {
  const column = matched.value
  views.colouring = isRecoloured.value || !column ? { by: 'community' } : { by: 'column', column }
}

const many = computed(() => isMany(run.summary.after.sizes))
const isPair = computed(() => nettedOut(run.summary))
const communities = computed(() => {
  const { length } = run.summary.after.sizes
  return length > 1 ? countCommunities(length) : 'one undivided group'
})

/** With one embedding, both sides are drawn in it, and the reader should know which. */
const borrowed = (stage: Stage) =>
  isPair.value && !run.summary.scree[stage]
    ? `Placed as ${stage === 'raw' ? 'after' : 'before'} netting out.`
    : undefined

/** Under “Community” each side shows its own partition; any other colouring applies to both. */
const colouringBefore = computed<Colouring>(() =>
  views.colouring.by === 'community' ? { by: 'before' } : views.colouring,
)
</script>

<template>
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
  <OverviewFigures v-if="many" :run-id="run.id" />
  <div v-if="!many" class="colouring">
    <ColouringSelect v-model="views.colouring" :summary="run.summary" />
    <button v-if="matched || isRecoloured" class="link" @click="toggleColours">
      {{ isRecoloured ? 'Show the communities again' : `Show ${matched} in the plots` }}
    </button>
  </div>
  <div v-if="!many" class="pair">
    <EmbeddingFigure
      v-if="isPair"
      :caption="borrowed('raw')"
      :title="`Before: ${countBefore(run.summary)}`"
      :run-id="run.id"
      :projection="views.best?.before ?? null"
      :colouring="colouringBefore"
    />
    <EmbeddingFigure
      :caption="borrowed('netted')"
      :title="isPair ? `After: ${communities}` : `The network: ${communities}`"
      :run-id="run.id"
      :projection="views.best?.after ?? null"
      :colouring="views.colouring"
    />
  </div>
  <DistanceFigure :summary="run.summary" />
  <FlowFigure v-if="isPair && !many" :run-id="run.id" />
  <OutcomeCard v-if="run.summary.outcome" :test="run.summary.outcome" :run />
</template>

<style scoped>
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
.colouring {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 16px;
}
.pair {
  display: grid;
  flex: 1;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 12px;
  max-height: 520px;
}
.pair > * {
  min-height: 380px;
}
</style>
