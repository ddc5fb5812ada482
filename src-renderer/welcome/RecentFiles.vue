<script setup lang="ts">
import type { RecentEntry } from '@core/api/host'
import { onMounted, onUnmounted, shallowRef } from 'vue'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'

const SHOWN = 4

const host = useHost()
const jobs = useJobs()
const entries = shallowRef<RecentEntry[]>([])

async function load() {
  entries.value = (await host.desktop?.recent())?.slice(0, SHOWN) ?? []
}

onMounted(load)
onUnmounted(host.listen(({ type }) => type === 'recent-changed' && load()))
</script>

<template>
  <section v-if="entries.length" aria-labelledby="recent-title">
    <h2 id="recent-title" class="eyebrow">Recent</h2>
    <ul>
      <li v-for="{ id, name, folder } in entries" :key="id">
        <button
          class="card"
          :title="`${name}\n${folder}`"
          :disabled="jobs.busy"
          @click="host.desktop?.openRecent(id)"
        >
          <strong class="truncate">{{ name }}</strong>
          <span class="hint truncate">{{ folder }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  margin-bottom: 20px;
}
ul {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 12px;
  margin-top: 10px;
}
button {
  display: grid;
  width: 100%;
  padding: 8px 14px;
  text-align: left;
}
button:hover:enabled {
  border-color: var(--accent);
}
strong {
  font-weight: 600;
}
</style>
