<script setup lang="ts">
import { ledgerLines, type Ledger } from '@core/wording/ledger'

defineProps<{ ledger: Ledger }>()
</script>

<template>
  <div class="card">
    <h3>{{ ledger.file }}</h3>
    <p class="hint">{{ ledger.subtitle }}</p>
    <table class="table" :aria-label="ledger.file">
      <tbody>
        <tr
          v-for="{ label, amount, detail, kind } in ledgerLines(ledger)"
          :key="label"
          :class="kind"
        >
          <th scope="row">
            {{ label }}
            <p v-if="detail" class="hint">{{ detail }}</p>
          </th>
          <td class="number">{{ amount }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.card {
  padding: 12px 16px;
  overflow-wrap: anywhere;
}
table {
  margin-top: 6px;
}
.table td {
  padding-left: 12px;
  vertical-align: top;
}
.kept > * {
  border-top: 1px solid var(--line-strong);
}
.table .kept > * {
  font-weight: 600;
}
.aside {
  color: var(--caution);
}
</style>
