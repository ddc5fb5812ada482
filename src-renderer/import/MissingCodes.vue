<script setup lang="ts">
import { ref, watch } from 'vue'

const { codes } = defineProps<{ label: string; codes?: string[]; automatic: string }>()
const emit = defineEmits<{ change: [codes: string[] | undefined] }>()

const mode = ref(codes ? (codes.length ? 'listed' : 'blank') : 'automatic')
const text = ref(codes?.join(', ') ?? '')

// A change of layout drops a column's codes.
watch(
  () => codes,
  (now) => (mode.value = now ? mode.value : 'automatic'),
)

function announce() {
  const listed = text.value
    .split(',')
    .map((code) => code.trim())
    .filter(Boolean)
  emit('change', mode.value === 'automatic' ? undefined : mode.value === 'listed' ? listed : [])
}
</script>

<template>
  <div class="codes">
    <select v-model="mode" class="control" :aria-label="label" @change="announce">
      <option value="automatic">{{ automatic }}</option>
      <option value="blank">Blanks only</option>
      <option value="listed">Blanks and…</option>
    </select>
    <input
      v-if="mode === 'listed'"
      v-model="text"
      class="control"
      :aria-label="`${label}: codes`"
      placeholder="e.g. 0, -99"
      size="6"
      spellcheck="false"
      @input="announce"
    />
  </div>
</template>

<style scoped>
.codes {
  display: grid;
  gap: 4px;
}
select {
  padding-left: 4px;
}
</style>
