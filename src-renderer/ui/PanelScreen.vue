<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <div class="screen">
    <aside :aria-label="label">
      <div class="panels"><slot name="panel" /></div>
      <div v-if="$slots.action" class="action"><slot name="action" /></div>
    </aside>
    <main tabindex="0"><slot /></main>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
}
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(256px, 20vw, 300px);
  border-right: 1px solid var(--line);
  background: var(--surface);
}
.panels {
  flex: 1;
  overflow-y: auto;
}
.action {
  display: grid;
  gap: 8px;
  padding: 12px 16px;
  border-top: 1px solid var(--line);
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
