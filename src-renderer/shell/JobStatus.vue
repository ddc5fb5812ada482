<script setup lang="ts">
import { ProgressIndicator, ProgressRoot } from 'reka-ui'
import { computed, ref, watch } from 'vue'
import { useJobs } from '../engine/jobs'

const NOTICE_MILLISECONDS = 7000

const jobs = useJobs()
const percent = computed(() => Math.floor(100 * (jobs.progress?.fraction ?? 0)))

// On a large network one percent can take many seconds, so a clock shows that work goes on.
const seconds = ref(0)
const clock = computed(
  () => `${Math.floor(seconds.value / 60)}:${String(seconds.value % 60).padStart(2, '0')}`,
)
watch(
  () => Boolean(jobs.progress),
  (isWorking, _previous, onCleanup) => {
    seconds.value = 0
    if (!isWorking) return
    const start = Date.now()
    const timer = setInterval(() => (seconds.value = Math.round((Date.now() - start) / 1000)), 1000)
    onCleanup(() => clearInterval(timer))
  },
  { immediate: true },
)

watch(
  () => jobs.notice,
  (_notice, _previous, onCleanup) => {
    const timer = setTimeout(() => (jobs.notice = ''), NOTICE_MILLISECONDS)
    onCleanup(() => clearTimeout(timer))
  },
)
</script>

<template>
  <div class="dock">
    <div role="status">
      <p v-if="jobs.notice" class="card notice">{{ jobs.notice }}</p>
    </div>
    <div v-if="jobs.progress" class="card job">
      <span class="truncate" aria-live="polite">{{ jobs.progress.stage }}</span>
      <span class="number hint">{{ percent }}% · {{ clock }}</span>
      <button class="button" @click="jobs.cancel()">Cancel</button>
      <ProgressRoot :model-value="percent" class="track" :get-value-label="() => 'Progress'">
        <ProgressIndicator class="fill" :style="{ width: `${percent}%` }" />
      </ProgressRoot>
    </div>
  </div>
</template>

<style scoped>
.dock {
  position: fixed;
  bottom: 24px;
  left: 50%;
  z-index: 10;
  display: grid;
  justify-items: center;
  gap: 8px;
  transform: translateX(-50%);
}
.card {
  padding: 10px 16px;
  border-color: var(--line-strong);
  box-shadow: var(--shadow);
  font-weight: 500;
}
.notice {
  overflow-wrap: anywhere;
}
.job {
  display: grid;
  grid-template-columns: 1fr auto auto;
  align-items: center;
  gap: 6px 14px;
  width: 500px;
}
.job .button {
  grid-area: 1 / 3 / 3;
}
.track {
  grid-column: 1 / 3;
  height: 5px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--sunken);
}
.fill {
  height: 100%;
  background: var(--accent);
  transition: width 0.2s;
}
</style>
