<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import { formatMeasured, formatValue } from '@core/base/numbers'
import type { Effect } from '@core/base/results'
import {
  affected,
  distanceUnit,
  effectHeading,
  effectUnit,
  formatEffect,
  formatInterval,
  halvingDistance,
  isDetectable,
  isWeighted,
} from '@core/wording/effects'
import { effectsBasis } from '@core/wording/trust'
import { computed } from 'vue'
import DistanceChart from '../model/DistanceChart.vue'
import PanelSection from '../ui/PanelSection.vue'

const { summary } = defineProps<{ summary: RunSummary }>()

const weighted = computed(() => isWeighted(summary))
const sign = ({ scale, estimate }: Effect) => (scale === 'difference' && estimate > 0 ? '+' : '')
const rows = computed(() =>
  summary.effects.map((effect) => ({ effect, halving: halvingDistance(effect) })),
)
</script>

<template>
  <PanelSection v-if="summary.effects.length" title="Covariate effect">
    <div v-for="{ effect, halving } in rows" :key="effect.covariate">
      <h3 class="truncate" :title="effect.covariate">{{ effectHeading(effect) }}</h3>
      <p>
        <span class="title">{{ sign(effect) + formatEffect(effect.estimate, effect.scale) }}</span>
        {{ effectUnit(effect, weighted) }}
      </p>
      <p v-if="effect.curve">
        at {{ formatValue(effect.curve.near) }}
        {{ weighted || effect.estimate <= 1 ? 'as' : 'than' }} at
        {{ formatValue(effect.curve.far) }} {{ halving ? '' : distanceUnit(summary) }}
      </p>
      <p class="hint">
        {{ formatInterval(effect)
        }}{{
          isDetectable(effect) ? '' : effect.curve ? ': no clear trend' : ': no detectable effect'
        }}
      </p>
      <p v-if="halving" class="hint">
        {{ halving.rises ? 'Doubles' : 'Halves' }} every {{ formatMeasured(halving.estimate) }}
        {{ distanceUnit(summary) }}, on average
      </p>
      <div v-if="effect.curve" class="curve">
        <DistanceChart :effect :curve="effect.curve" :summary small />
      </div>
    </div>
    <p class="hint">On {{ affected(weighted) }}, {{ effectsBasis(summary) }}.</p>
  </PanelSection>
  <PanelSection v-else-if="summary.beta !== null" title="Covariate effect">
    <p class="title">
      <span class="symbol">{{ typeof summary.options.beta === 'number' ? 'β' : 'β̂' }} =</span>
      {{ formatValue(summary.beta) }}
    </p>
    <p class="hint">Added to {{ affected(weighted) }} when both nodes share a level.</p>
  </PanelSection>
</template>

<style scoped>
.curve {
  position: relative;
  height: 150px;
  margin-top: 4px;
}
h3 {
  font-weight: 500;
}
.title {
  font-weight: 600;
}
.symbol {
  color: var(--ink-soft);
  font-weight: 400;
}
</style>
