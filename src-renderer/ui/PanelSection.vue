<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="section" :aria-label="title">
    <h2 class="eyebrow">{{ title }}</h2>
    <slot />
  </section>
</template>

<style scoped>
.section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 9px;
  padding: 14px 16px;
}
.section + .section {
  border-top: 1px solid var(--line);
}
</style>
