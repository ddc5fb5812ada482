<script setup lang="ts">
import { describeProblem } from '@core/base/errors'
import { formatMeasured } from '@core/base/numbers'
import { modelSettings } from '@core/theory/lab'
import { describeRatio } from '@core/wording/chernoff'
import { useQuery } from '../engine/useQuery'
import CautionNote from '../ui/CautionNote.vue'
import { useLab } from './store'

const lab = useLab()
const { answer, problem } = useQuery(
  'chernoff',
  () => lab.settings && { settings: modelSettings.strip().parse(lab.settings) },
)
</script>

<template>
  <section class="card" aria-label="Chernoff ratio">
    <div>
      <p class="hint">Ratio of the model on the left</p>
      <p class="title">{{ answer?.ratio == null ? '–' : formatMeasured(answer.ratio) }}</p>
    </div>
    <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
    <div v-else-if="answer">
      <p>{{ describeRatio(answer) }}</p>
      <p class="hint">
        The closest blocks’ separation is ρ₁* = {{ formatMeasured(answer.before) }} before netting
        out, and ρ₂* = {{ formatMeasured(answer.after) }} after.
      </p>
    </div>
    <p v-else-if="!lab.settings" class="hint">Correct the marked field to see it.</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 24px;
  padding: 10px 14px;
}
</style>
