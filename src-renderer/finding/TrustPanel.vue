<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import { describeTrust } from '@core/wording/trust'

defineProps<{ summary: RunSummary }>()
</script>

<template>
  <dl class="card">
    <div v-for="{ name, value, meaning } in describeTrust(summary)" :key="name">
      <dt>{{ name }}</dt>
      <dd class="value" :class="name === 'Evidence' && summary.evidence">{{ value }}</dd>
      <dd class="hint">{{ meaning }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto auto 1fr;
  align-items: baseline;
  gap: 4px 14px;
  margin: 10px 0;
  padding: 8px 14px;
}
div {
  display: contents;
}
dt {
  color: var(--ink-soft);
}
.value {
  font-weight: 600;
}
.strong {
  color: var(--accent);
}
.weak {
  color: var(--caution);
}
.none {
  color: var(--danger);
}
</style>
