<script setup lang="ts">
import { computed } from 'vue'
import AppIcon from '../ui/AppIcon.vue'

const { covariate } = defineProps<{ covariate: string; disabled: boolean }>()
const mix = defineModel<number>({ required: true })
defineEmits<{ play: [] }>()

const after = computed(() => `With ${covariate} netted out`)
const said = computed(() => {
  if (mix.value === 0) return 'Before'
  return mix.value === 1 ? after.value : `${Math.round(100 * mix.value)}% of the way`
})
</script>

<template>
  <div class="netting">
    <button class="button quiet" aria-label="Play" title="Play" :disabled @click="$emit('play')">
      <AppIcon name="play" />
    </button>
    <button :class="{ near: mix < 0.5 }" :disabled @click="mix = 0">Before</button>
    <input
      v-model.number="mix"
      type="range"
      min="0"
      max="1"
      step="any"
      aria-label="Netting out"
      :aria-valuetext="said"
      :disabled
      @keydown.left.prevent="mix = Math.max(0, Math.round(10 * mix - 1) / 10)"
      @keydown.right.prevent="mix = Math.min(1, Math.round(10 * mix + 1) / 10)"
    />
    <button class="truncate" :class="{ near: mix >= 0.5 }" :disabled @click="mix = 1">
      {{ after }}
    </button>
  </div>
</template>

<style scoped>
.netting {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 10px;
  color: var(--ink-soft);
  font-weight: 500;
}
.near {
  color: var(--ink);
}
input {
  flex: 0 1 300px;
  min-width: 80px;
  accent-color: var(--accent);
}
</style>
