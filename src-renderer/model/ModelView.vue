<script setup lang="ts">
import type { RunRecord } from '@core/api/requests/runs'
import type { Scree } from '@core/api/results'
import { plural } from '@core/views/numbers'
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useTheme } from '../design/theme'
import FigureCard from '../ui/FigureCard.vue'
import { heatmapChart, screeChart, selectionChart } from './charts'

interface Figure {
  title: string
  caption: string
  option: EChartsOption
}

const { run } = defineProps<{ run: RunRecord }>()
const theme = useTheme()

function screeFigure(title: string, scree: Scree): Figure {
  const signs = scree.eigenvalues.some((value) => value < 0) ? ' Hollow ones are negative.' : ''
  return {
    title,
    caption: `${plural(scree.dimension, 'eigenvalue')} kept, in blue.${signs}`,
    option: screeChart(scree, theme.look),
  }
}

/** A mixture can hold components that no node is assigned to. */
function emptied(chosen: number): string {
  const used = run.summary.before.sizes.length
  return used < chosen ? ` Nodes fill ${used}.` : ''
}

const figures = computed(() => {
  const { scree, selection, blockMatrix, covariate } = run.summary
  const all: (Figure | null | undefined)[] = [
    scree.raw && screeFigure(covariate ? 'Scree before netting out' : 'Scree', scree.raw),
    scree.netted && screeFigure('Scree after netting out', scree.netted),
    selection && {
      title: `${selection.criterion} by number of blocks`,
      caption: `Higher is better. Best: ${plural(selection.chosen.count, 'block')}, ${selection.chosen.family}.${emptied(selection.chosen.count)}`,
      option: selectionChart(selection, theme.look),
    },
    blockMatrix && {
      title: 'Link probabilities between blocks',
      caption: 'The estimated block matrix, before netting out.',
      option: heatmapChart(blockMatrix, theme.look, 'Block'),
    },
  ]
  return all.filter((figure) => !!figure)
})
</script>

<template>
  <div class="figures">
    <FigureCard v-for="{ title, caption, option } in figures" :key="title" :title :caption>
      <ChartCanvas :option :label="`${title}. ${caption}`" />
    </FigureCard>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}
</style>
