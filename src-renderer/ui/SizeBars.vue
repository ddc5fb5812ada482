<script setup lang="ts">
import { formatCount } from '@core/base/numbers'
import { computed, ref } from 'vue'

const { rows, limit = 8 } = defineProps<{
  label: string
  rows: { label: string; size: number; colour?: string }[]
  limit?: number
}>()

/** A column of ids can have millions of levels, which no list should try to hold. */
const MOST_ROWS = 1000

const expanded = ref(false)
const shown = computed(() => rows.slice(0, expanded.value ? MOST_ROWS : limit))
const largest = computed(() => Math.max(1, ...shown.value.map(({ size }) => size)))
const showMore = computed(() =>
  rows.length > MOST_ROWS
    ? `Show ${formatCount(MOST_ROWS)} of ${formatCount(rows.length)}`
    : `Show ${formatCount(rows.length - limit)} more`,
)
</script>

<template>
  <ul :aria-label="label">
    <li v-for="(row, index) in shown" :key="index">
      <span class="truncate" :title="row.label">{{ row.label }}</span>
      <span
        class="bar"
        :style="{ width: `${(100 * row.size) / largest}%`, background: row.colour }"
      />
      <span class="number">{{ formatCount(row.size) }}</span>
    </li>
  </ul>
  <button v-if="rows.length > limit" class="link" @click="expanded = !expanded">
    {{ expanded ? 'Show fewer' : showMore }}
  </button>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: fit-content(50%) 1fr auto;
  align-items: center;
  gap: 4px 10px;
}
ul,
.link {
  font-size: var(--text-small);
}
li {
  display: contents;
}
.bar {
  min-width: 2px;
  height: 8px;
  border-radius: 2px;
  background: var(--line-strong);
}
</style>
