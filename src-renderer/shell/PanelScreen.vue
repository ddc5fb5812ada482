<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <div class="screen">
    <aside :aria-label="label"><slot name="panel" /></aside>
    <main tabindex="0"><slot /></main>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
}
aside {
  flex: none;
  width: clamp(256px, 20vw, 300px);
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface);
}
main {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 12px;
  min-width: 0;
  padding: 16px 20px;
  overflow-y: auto;
  outline-offset: -2px;
}
</style>
