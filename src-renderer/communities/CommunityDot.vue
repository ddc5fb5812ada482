<script setup lang="ts">
import { useTheme } from '../design/theme'

defineProps<{ number: number }>()
const theme = useTheme()
</script>

<template>
  <span
    class="dot"
    :style="{ background: theme.look.colour(number ? { index: number - 1 } : 'missing') }"
  />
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
