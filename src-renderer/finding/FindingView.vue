<script setup lang="ts">
import type { RunRecord } from '@core/api/requests/runs'
import type { Colouring } from '@core/api/requests/views'
import { describeFinding } from '@core/views/finding'
import { plural } from '@core/views/numbers'
import { computed } from 'vue'
import EmbeddingFigure from '../embedding/EmbeddingFigure.vue'
import CautionNote from '../ui/CautionNote.vue'
import ColouringSelect from '../views/ColouringSelect.vue'
import { useViews } from '../views/store'

const { run } = defineProps<{ run: RunRecord }>()
const views = useViews()

const finding = computed(() => describeFinding(run.summary))
const blocks = computed(() => plural(run.summary.before.sizes.length, 'block'))
const communities = computed(() =>
  plural(run.summary.after.sizes.length, 'community', 'communities'),
)

/** Under “Community” each side shows its own partition; any other colouring applies to both. */
const colouringBefore = computed<Colouring>(() =>
  views.colouring.by === 'community' ? { by: 'before' } : views.colouring,
)
</script>

<template>
  <section aria-label="Finding">
    <h2 class="title">{{ finding.headline }}</h2>
    <p class="sentences">{{ finding.sentences.join(' ') }}</p>
  </section>
  <CautionNote v-for="warning in run.summary.warnings" :key="warning">{{ warning }}</CautionNote>
  <ColouringSelect :summary="run.summary" />
  <div class="pair">
    <EmbeddingFigure
      v-if="run.summary.covariate"
      :title="`Before: ${blocks}`"
      :run-id="run.id"
      :projection="views.best?.before ?? null"
      :colouring="colouringBefore"
    />
    <EmbeddingFigure
      :title="run.summary.covariate ? `After: ${communities}` : communities"
      :run-id="run.id"
      :projection="views.best?.after ?? null"
      :colouring="views.colouring"
    />
  </div>
</template>

<style scoped>
.sentences {
  max-width: 820px;
  margin-top: 6px;
  color: var(--ink-soft);
  font-size: 14px;
  line-height: 1.5;
  overflow-wrap: anywhere;
}
.pair {
  display: grid;
  flex: 1;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 12px;
  max-height: 720px;
}
</style>
