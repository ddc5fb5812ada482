<script setup lang="ts">
import { useFamilies } from '../state/families'

defineProps<{ number: number; scale?: number }>()
const families = useFamilies()
</script>

<template>
  <span class="dot" :style="{ background: families.colourOf(number, scale) }" />
</template>

<style scoped>
.dot {
  display: inline-block;
  flex: none;
  width: 9px;
  height: 9px;
  margin-right: 6px;
  border-radius: 50%;
}
</style>
