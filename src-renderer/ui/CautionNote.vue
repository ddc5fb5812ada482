<script setup lang="ts">
import AppIcon from './AppIcon.vue'
</script>

<template>
  <div class="note" role="note">
    <AppIcon name="alert" />
    <p><slot /></p>
  </div>
</template>

<style scoped>
.note {
  display: flex;
  gap: 8px;
  padding: 7px 10px;
  border-radius: var(--radius);
  background: var(--caution-wash);
  color: var(--caution);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
