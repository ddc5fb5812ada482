<script setup lang="ts">
import { coordinateNames } from '@core/analysis/axes'
import type { RunSummary } from '@core/analysis/summary'
import type { Stage } from '@core/base/results'
import type { Projection } from '@core/queries/appearance'
import { nettedOut } from '@core/wording/methods'
import { computed } from 'vue'
import type { Choice } from '../ui/choice'
import SegmentedControl from '../ui/SegmentedControl.vue'
import SelectField from '../ui/SelectField.vue'
import ColouringSelect from './ColouringSelect.vue'
import { useViews } from '../state/views'

const STAGES: Choice<Stage>[] = [
  { value: 'raw', label: 'Raw' },
  { value: 'netted', label: 'Netted' },
]
const SCALES: Choice<Projection['scale']>[] = [
  { value: 'linear', label: 'Linear' },
  { value: 'compressed', label: 'Compressed' },
  { value: 'rank', label: 'Rank' },
]

const { summary } = defineProps<{ summary: RunSummary }>()
const views = useViews()

const coordinates = computed(() => {
  const names = views.projection ? coordinateNames(summary, views.projection.stage, 'Dim') : []
  return [...names, 'Degree'].map((label, value) => ({ value, label }))
})
</script>

<template>
  <div class="toolbar">
    <ColouringSelect v-model="views.colouring" :summary class="colouring" />
    <template v-if="views.projection">
      <SegmentedControl
        v-if="nettedOut(summary) && summary.scree.raw && summary.scree.netted"
        label="Embedding"
        :choices="STAGES"
        :model-value="views.projection.stage"
        @update:model-value="views.showStage"
      />
      <SelectField
        label="X"
        inline
        :choices="coordinates"
        :model-value="views.projection.x"
        @update:model-value="views.adjust({ x: $event })"
      />
      <SelectField
        label="Y"
        inline
        :choices="coordinates"
        :model-value="views.projection.y"
        @update:model-value="views.adjust({ y: $event })"
      />
      <SelectField
        label="Axes"
        inline
        :choices="SCALES"
        :model-value="views.projection.scale"
        @update:model-value="views.adjust({ scale: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.toolbar {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 12px;
}
.colouring {
  flex: 1 1 170px;
}
</style>
