<script setup lang="ts">
import type { RunRecord } from '@core/api/requests/runs'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import FigureCard from '../ui/FigureCard.vue'
import { modelFigures } from './figures'

const { run } = defineProps<{ run: RunRecord }>()
const theme = useTheme()

const figures = computed(() => modelFigures(run.summary, theme.look))
</script>

<template>
  <p v-if="!figures.length" class="hint">
    This run has no model to draw. Its nodes are under Network and Embedding.
  </p>
  <div v-else class="figures">
    <FigureCard v-for="{ title, caption, option } in figures" :key="title" :title :caption>
      <ChartCanvas :option :label="`${title}. ${caption}`" />
    </FigureCard>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  flex: 1 1 0;
  grid-template-columns: 1fr 1fr;
  grid-auto-rows: minmax(min-content, 360px);
  gap: 12px;
}
</style>
