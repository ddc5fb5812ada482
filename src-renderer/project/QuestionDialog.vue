<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'

defineProps<{ title: string }>()
defineEmits<{ dismiss: [] }>()

const id = useId()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value!.showModal())
// Closing, unlike removing, gives the focus back.
onBeforeUnmount(() => dialog.value!.close())
</script>

<template>
  <dialog
    ref="dialog"
    :aria-labelledby="`${id}-title`"
    :aria-describedby="`${id}-text`"
    @cancel="$emit('dismiss')"
  >
    <h2 :id="`${id}-title`">{{ title }}</h2>
    <p :id="`${id}-text`"><slot /></p>
    <div class="answers"><slot name="answers" /></div>
  </dialog>
</template>

<style scoped>
dialog {
  width: 440px;
  padding: 20px;
}
h2 {
  font-size: var(--text-large);
}
p {
  margin-top: 6px;
  color: var(--ink-soft);
  overflow-wrap: anywhere;
}
.answers {
  display: flex;
  gap: 8px;
  margin-top: 20px;
}
.answers > :slotted(:first-child) {
  margin-right: auto;
}
</style>
