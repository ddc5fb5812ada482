<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import DrawingFigure from './DrawingFigure.vue'

defineProps<{ run: RunRecord }>()
</script>

<template>
  <DrawingFigure :run explorable class="whole" />
  <p class="hint">
    Scroll to zoom in for names and links. Click a node for its neighbours. Esc clears.
  </p>
</template>

<style scoped>
.whole {
  --picture-height: 260px;
  flex: 1;
}
</style>
