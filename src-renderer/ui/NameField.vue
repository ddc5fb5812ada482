<script setup lang="ts">
// A name that is edited in place: Enter or leaving the field keeps it, and Escape takes it back.
const { name } = defineProps<{ name: string; label: string; placeholder: string }>()
const emit = defineEmits<{ rename: [name: string] }>()

const input = (event: Event) => event.target as HTMLInputElement
</script>

<template>
  <input
    class="control name"
    :value="name"
    :aria-label="label"
    :title="label"
    :placeholder
    maxlength="200"
    autocomplete="off"
    @change="emit('rename', input($event).value)"
    @keydown.escape.stop="input($event).value = name"
  />
</template>

<style scoped>
.name {
  border-color: transparent;
  background: none;
  font-weight: 600;
}
.name::placeholder {
  color: var(--ink);
}
.name:hover,
.name:focus {
  border-color: var(--line-strong);
  background: var(--surface);
}
.name:focus::placeholder {
  color: var(--ink-soft);
}
</style>
