<script setup lang="ts">
import { formatCount } from '@core/base/numbers'

defineProps<{ facts: Record<string, string | number> }>()
</script>

<template>
  <dl>
    <div v-for="(value, name) in facts" :key="name">
      <dt>{{ name }}</dt>
      <dd class="number">{{ typeof value === 'number' ? formatCount(value) : value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  gap: 3px;
}
div {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}
dt {
  color: var(--ink-soft);
}
</style>
