<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import PredictionFigure from '../lab/PredictionFigure.vue'
import { useSettings } from '../state/settings'
import FigureCard from '../charts/FigureCard.vue'
import DistanceFigure from './DistanceFigure.vue'
import { modelFigures, type Setting } from './figures'
import FigureSetting from './FigureSetting.vue'

const { run } = defineProps<{ run: RunRecord }>()
const settings = useSettings()
const theme = useTheme()

const figures = computed(() => modelFigures(run, theme.look, settings.texts))

const hasCurve = computed(() => run.summary.effects.some(({ curve }) => curve))

function change({ name }: Setting, text: string) {
  // A figure speaks for its own run's method, and another method may not use the setting.
  settings.method = run.summary.options.method
  settings.texts[name] = text
}

function pick(setting: Setting | undefined, x: number) {
  if (!setting) return
  const [nearest] = [...setting.values].sort((a, b) => Math.abs(a - x) - Math.abs(b - x))
  change(setting, String(nearest))
}
</script>

<template>
  <DistanceFigure :summary="run.summary" explained />
  <p v-if="!figures.length && !hasCurve" class="hint">
    This run has no model to draw. Its nodes are under Network and Embedding.
  </p>
  <div v-else class="figures">
    <FigureCard
      v-for="{ title, caption, option, setting, note } in figures"
      :key="title"
      :title
      :caption
    >
      <ChartCanvas
        :option
        :label="`${title}. ${caption}`"
        :class="{ settable: setting }"
        @plot-click="pick(setting, $event[0])"
      />
      <template #legend>
        <FigureSetting
          v-if="setting"
          :setting
          :model-value="settings.texts[setting.name] ?? ''"
          @update:model-value="change(setting, $event)"
        />
        <p v-else-if="note" class="hint">{{ note }}</p>
      </template>
    </FigureCard>
  </div>
  <PredictionFigure :run />
</template>

<style scoped>
.figures {
  display: grid;
  flex: 1 1 0;
  grid-template-columns: 1fr 1fr;
  grid-auto-rows: minmax(min-content, 360px);
  gap: 12px;
}
.settable :deep(canvas) {
  cursor: pointer;
}
</style>
