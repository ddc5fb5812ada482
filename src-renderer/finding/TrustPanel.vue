<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import { describeGrounds, describeSureness } from '@core/wording/trust'
import { computed, ref, useId } from 'vue'

const { summary } = defineProps<{ summary: RunSummary; sentences: string[] }>()

const sureness = computed(() => describeSureness(summary))
const isOpen = ref(false)
const id = useId()
</script>

<template>
  <p class="sureness">
    <strong :class="summary.evidence">{{ sureness.label }}</strong>
    {{ sureness.line }}
    <button class="link" :aria-expanded="isOpen" :aria-controls="id" @click="isOpen = !isOpen">
      {{ isOpen ? 'Hide the details' : 'Show the details' }}
    </button>
  </p>
  <dl v-show="isOpen" :id class="card">
    <div v-for="{ name, text } in describeGrounds(summary, sentences)" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.sureness {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 4px 10px;
  color: var(--ink-soft);
}
strong {
  padding: 2px 10px;
  border-radius: 12px;
  background: var(--sunken);
  font-size: var(--text-small);
  font-weight: 600;
}
.strong {
  background: var(--accent-wash);
  color: var(--accent);
}
.weak {
  background: var(--caution-wash);
  color: var(--caution);
}
.none {
  background: var(--danger-wash);
  color: var(--danger);
}
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 6px 16px;
  margin-top: 10px;
  padding: 10px 14px;
  overflow-wrap: anywhere;
}
dl > div {
  display: contents;
}
dt {
  color: var(--ink-soft);
  white-space: nowrap;
}
</style>
