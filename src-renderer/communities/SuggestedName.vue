<script setup lang="ts">
import AppIcon from '../ui/AppIcon.vue'

defineProps<{ name: string }>()
</script>

<template>
  <button class="link" :aria-label="`Accept the name ${name}`" :title="`Accept the name “${name}”`">
    <AppIcon name="check" />
    <span class="truncate">{{ name }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: 3px;
  max-width: 100%;
  min-height: 24px;
  font-size: var(--text-small);
}
</style>
