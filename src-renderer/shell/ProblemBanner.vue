<script setup lang="ts">
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useImports } from '../state/imports'
import AppIcon from '../ui/AppIcon.vue'

const imports = useImports()
const jobs = useJobs()
const place = computed(() => {
  const { file, line } = jobs.problem ?? {}
  return [file, line && `line ${line}`].filter(Boolean).join(', ')
})
</script>

<template>
  <div v-if="jobs.problem" class="banner" role="alert">
    <AppIcon name="alert" class="mark" />
    <div class="words">
      <strong v-if="place">{{ place }}</strong>
      <p>{{ jobs.problem.reason }} {{ jobs.problem.remedy }}</p>
    </div>
    <button
      v-if="imports.failed?.problem === jobs.problem"
      class="button"
      @click="imports.reviewing = imports.failed.draft"
    >
      Import settings…
    </button>
    <button class="button" @click="jobs.problem = null">Dismiss</button>
  </div>
</template>

<style scoped>
.banner {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 10px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--danger-wash);
}
.mark,
strong {
  color: var(--danger);
  font-weight: 600;
}
.words {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
