<script setup lang="ts">
import { communityLabel } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { formatValue } from '@core/base/numbers'
import { METHODS } from '@core/methods/descriptors'
import { weightScaleNote } from '@core/wording/network-notes'
import { describeTrust } from '@core/wording/trust'
import { computed } from 'vue'
import { useData } from '../state/data'
import { useFamilies } from '../state/families'
import FactList from '../ui/FactList.vue'
import PanelSection from '../ui/PanelSection.vue'
import SizeBars from '../ui/SizeBars.vue'
import AgreementSection from './AgreementSection.vue'
import EffectSection from './EffectSection.vue'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const families = useFamilies()

const communities = computed(() =>
  run.summary.after.sizes.map((size, index) => ({
    label: communityLabel(run.names, index + 1),
    size,
    colour: families.colourOf(index + 1),
  })),
)
const nodes = computed(() => {
  const { analysed, isolated, smallComponent, missingCovariate } = run.summary.nodes
  const leftOut = {
    Isolated: isolated,
    'In small components': smallComponent,
    'Missing a covariate': missingCovariate,
  }
  return {
    analysed,
    leftOut: Object.fromEntries(Object.entries(leftOut).filter(([, count]) => count)),
  }
})
const trust = computed(() =>
  Object.fromEntries(describeTrust(run.summary).map(({ name, value }) => [name, value])),
)
const edges = computed(() => {
  const { weight, weightScale } = run.summary.options
  return weight ? `Weighted, ${run.summary.weightScale?.scale ?? weightScale}` : 'Unweighted'
})
</script>

<template>
  <EffectSection :summary="run.summary" />
  <PanelSection v-if="communities.length > 1" title="Community sizes"
    ><SizeBars label="Communities" :rows="communities" :limit="10"
  /></PanelSection>
  <AgreementSection v-if="data.columns.length" :run />
  <PanelSection v-if="Object.keys(nodes.leftOut).length" title="Left out">
    <FactList :facts="nodes.leftOut" />
    <p class="hint">The export lists each, with its reason.</p>
  </PanelSection>
  <PanelSection title="This run">
    <FactList
      :facts="{
        Method: METHODS[run.summary.method].label,
        ...trust,
        'Nodes analysed': nodes.analysed,
        Edges: edges,
        ...(run.summary.options.directed && { Direction: 'Kept' }),
        Seed: String(run.summary.options.seed),
        Time: `${formatValue(run.summary.seconds, 2)} s`,
      }"
    />
    <p v-if="weightScaleNote(run.summary)" class="hint">{{ weightScaleNote(run.summary) }}</p>
  </PanelSection>
</template>
