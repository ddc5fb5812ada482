<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import { formatCount } from '@core/base/numbers'
import { countCommunities } from '@core/wording/methods'
import { computed } from 'vue'
import { useRuns } from '../state/runs'
import SegmentedControl from '../ui/SegmentedControl.vue'

const { run } = defineProps<{ run: RunRecord }>()
const runs = useRuns()

const choices = computed(() =>
  run.summary.scales.map((count, index) => {
    const leads = index + 1 === run.summary.leadScale
    return {
      value: index + 1,
      label: formatCount(count) + (leads ? ' ★' : ''),
      title: countCommunities(count) + (leads ? ', best supported' : ''),
    }
  }),
)
</script>

<template>
  <div class="scales">
    <span class="name" aria-hidden="true">Scale</span>
    <SegmentedControl
      label="Scale"
      :choices
      :model-value="run.summary.scale"
      @update:model-value="runs.showScale(run.id, $event)"
    />
    <span class="hint">communities, from coarse to fine</span>
    <span class="hint key">★ Best supported</span>
  </div>
</template>

<style scoped>
.scales {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 10px;
  padding: 6px 20px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.scales :deep(button) {
  min-width: 40px;
}
.name {
  font-weight: 500;
}
.key {
  margin-left: auto;
}
</style>
