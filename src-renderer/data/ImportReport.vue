<script setup lang="ts">
import { formatCount, plural } from '@core/base/numbers'
import type { DatasetSummary } from '@core/graph/summary'
import { ledgersOf } from '@core/wording/ledger'
import { computed } from 'vue'
import LedgerTable from './LedgerTable.vue'

const { dataset } = defineProps<{ dataset: DatasetSummary }>()

const ledgers = computed(() => ledgersOf(dataset.report))
const connection = computed(() => {
  const { nodes, components, largestComponent, isolated } = dataset
  if (components === 1 && isolated === 0) return `All ${plural(nodes, 'node')} are connected.`
  const largest = components > 1 ? `, the largest with ${formatCount(largestComponent)}` : ''
  const alone = isolated > 0 ? `, and ${plural(isolated, 'isolated node')}` : ''
  return `${plural(nodes - isolated, 'node')} in ${plural(components, 'component')}${largest}${alone}.`
})
</script>

<template>
  <section v-if="ledgers.length" aria-label="Import report">
    <h2 class="eyebrow">Import report</h2>
    <div class="ledgers"><LedgerTable v-for="(ledger, i) in ledgers" :key="i" :ledger /></div>
    <p class="hint">{{ connection }}</p>
    <details v-if="dataset.report.ignored.length" class="hint">
      <summary>{{ plural(dataset.report.ignored.length, 'file') }} not read</summary>
      <p v-for="({ file, reason }, i) in dataset.report.ignored" :key="i">
        {{ file }}: {{ reason }}
      </p>
    </details>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 8px;
  margin-top: 14px;
}
.ledgers {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
  align-items: start;
  gap: 10px;
}
summary {
  cursor: pointer;
}
details p {
  margin: 3px 0 0 14px;
  overflow-wrap: anywhere;
}
</style>
