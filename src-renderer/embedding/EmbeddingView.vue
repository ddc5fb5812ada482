<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { nettedOut } from '@core/wording/methods'
import { computed, ref, useTemplateRef } from 'vue'
import AppIcon from '../ui/AppIcon.vue'
import type { Choice } from '../ui/choice'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { useViews } from '../state/views'
import ViewToolbar from '../views/ViewToolbar.vue'
import EmbeddingFigure from './EmbeddingFigure.vue'
import type { Tool } from './gesture'

const TOOLS: Choice<Tool>[] = [
  { value: 'lasso', label: 'Lasso' },
  { value: 'box', label: 'Box' },
  { value: 'pan', label: 'Pan' },
]

const { run } = defineProps<{ run: RunRecord }>()
const views = useViews()
const figure = useTemplateRef('figure')
const tool = ref<Tool>('lasso')

const title = computed(() => {
  if (!nettedOut(run.summary)) return 'Embedding'
  return views.projection?.stage === 'netted' ? 'Netted embedding' : 'Raw embedding'
})
</script>

<template>
  <ViewToolbar :summary="run.summary" />
  <EmbeddingFigure
    ref="figure"
    class="figure"
    :title
    :run-id="run.id"
    :projection="views.projection"
    :colouring="views.colouring"
    :tool
  >
    <template #actions>
      <SegmentedControl v-model="tool" label="Dragging" :choices="TOOLS" />
      <button class="button quiet" @click="figure?.fit()"><AppIcon name="fit" />Fit</button>
    </template>
  </EmbeddingFigure>
  <p class="hint">
    Nodes that link alike lie close together. Drag to {{ tool === 'pan' ? 'pan' : 'select' }}, click
    for one node, scroll to zoom. Esc clears.
  </p>
</template>

<style scoped>
.figure {
  flex: 1;
}
</style>
