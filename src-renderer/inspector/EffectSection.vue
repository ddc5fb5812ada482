<script setup lang="ts">
import type { Effect, RunSummary } from '@core/api/results'
import { formatEffect, formatInterval, isDetectable } from '@core/views/effects'
import { formatValue } from '@core/views/numbers'
import PanelSection from '../ui/PanelSection.vue'

defineProps<{ summary: RunSummary }>()

function unit({ scale, estimate }: Effect): string {
  if (scale === 'difference') return 'percentage points'
  return estimate > 1 ? 'times likelier' : 'times as likely'
}

const sign = ({ scale, estimate }: Effect) => (scale === 'difference' && estimate > 0 ? '+' : '')
</script>

<template>
  <PanelSection v-if="summary.effects.length" title="Covariate effect">
    <div v-for="effect in summary.effects" :key="effect.covariate">
      <h3 class="truncate" :title="effect.covariate">Same {{ effect.covariate }}</h3>
      <p>
        <span class="title">{{ sign(effect) + formatEffect(effect.estimate, effect.scale) }}</span>
        {{ unit(effect) }}
      </p>
      <p class="hint">
        {{ formatInterval(effect) }}{{ isDetectable(effect) ? '' : ': no detectable effect' }}
      </p>
    </div>
    <p class="hint">On the chance of a link, given the communities.</p>
  </PanelSection>
  <PanelSection v-else-if="summary.beta !== null" title="Covariate effect">
    <p class="title">
      <span class="symbol">{{ typeof summary.options.beta === 'number' ? 'β' : 'β̂' }} =</span>
      {{ formatValue(summary.beta) }}
    </p>
    <p class="hint">Added to a link’s probability when both nodes share a level.</p>
  </PanelSection>
</template>

<style scoped>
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
