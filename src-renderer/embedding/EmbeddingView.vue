<script setup lang="ts">
import type { RunRecord } from '@core/api/requests/runs'
import { useViews } from '../views/store'
import ViewToolbar from '../views/ViewToolbar.vue'
import EmbeddingFigure from './EmbeddingFigure.vue'

defineProps<{ run: RunRecord }>()
const views = useViews()
</script>

<template>
  <ViewToolbar :summary="run.summary" />
  <EmbeddingFigure
    class="figure"
    :title="views.projection?.stage === 'netted' ? 'Netted embedding' : 'Raw embedding'"
    caption="Nodes that link alike lie close together. Scroll to zoom, drag to pan."
    :run-id="run.id"
    :projection="views.projection"
    :colouring="views.colouring"
    zoomable
  />
</template>

<style scoped>
.figure {
  flex: 1;
}
</style>
