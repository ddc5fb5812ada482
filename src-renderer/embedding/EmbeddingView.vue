<script setup lang="ts">
import type { RunRecord } from '@core/api/requests/runs'
import { nettedOut } from '@core/views/methods'
import { computed } from 'vue'
import { useViews } from '../views/store'
import ViewToolbar from '../views/ViewToolbar.vue'
import EmbeddingFigure from './EmbeddingFigure.vue'

const { run } = defineProps<{ run: RunRecord }>()
const views = useViews()

const title = computed(() => {
  if (!nettedOut(run.summary)) return 'Embedding'
  return views.projection?.stage === 'netted' ? 'Netted embedding' : 'Raw embedding'
})
</script>

<template>
  <ViewToolbar :summary="run.summary" />
  <EmbeddingFigure
    class="figure"
    :title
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
