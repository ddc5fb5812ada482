<script setup lang="ts">
import { plural } from '@core/base/numbers'
import type { NodeCard, NodeMatches } from '@core/queries/network-search'
import { computed, onBeforeUnmount, ref, useId, watch } from 'vue'
import { useQuery } from '../engine/useQuery'

const TYPING_PAUSE = 150

const { runId } = defineProps<{ runId?: number }>()
const emit = defineEmits<{ pick: [card: NodeCard] }>()
const id = useId()
const typed = ref('')
const asked = ref('')
const active = ref(0)
const isFocused = ref(false)
let timer: number | undefined

const { answer, pending } = useQuery('searchNodes', () =>
  asked.value.trim() ? { runId, text: asked.value } : null,
)
const matches = computed(() => answer.value?.matches ?? [])
const isOpen = computed(() => isFocused.value && typed.value !== '' && answer.value !== null)

watch(typed, (text) => {
  clearTimeout(timer)
  timer = window.setTimeout(() => (asked.value = text), TYPING_PAUSE)
})
watch(answer, () => (active.value = 0))
onBeforeUnmount(() => clearTimeout(timer))

const describe = ({ found, community, degree }: NodeMatches['matches'][number]) =>
  [found ?? community, plural(degree, 'link')].filter(Boolean).join(' · ')

function move(step: number) {
  const { length } = matches.value
  if (length) active.value = (active.value + step + length) % length
}

function pick(card?: NodeCard) {
  if (!card) return
  emit('pick', card)
  typed.value = asked.value = ''
}
</script>

<template>
  <div class="search">
    <input
      v-model="typed"
      class="control"
      role="combobox"
      aria-label="Find a node"
      placeholder="Find a node…"
      autocomplete="off"
      spellcheck="false"
      :aria-expanded="isOpen && matches.length > 0"
      :aria-controls="id"
      :aria-activedescendant="isOpen && matches.length ? `${id}-${active}` : undefined"
      @focus="isFocused = true"
      @blur="isFocused = false"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter="asked === typed && !pending && pick(matches[active])"
      @keydown.esc="typed = ''"
    />
    <div v-show="isOpen" class="results" @mousedown.prevent>
      <ul v-show="matches.length" :id role="listbox" aria-label="Matching nodes">
        <li
          v-for="(match, index) in matches"
          :id="`${id}-${index}`"
          :key="match.node"
          role="option"
          :aria-selected="index === active"
          @mousemove="active = index"
          @click="pick(match)"
        >
          <p class="truncate">
            {{ match.name }}<template v-if="match.name !== match.id"> ({{ match.id }})</template>
          </p>
          <p class="hint truncate">
            {{ describe(match) }}
          </p>
        </li>
      </ul>
      <p v-if="answer" class="hint count" aria-live="polite">
        {{
          answer.total
            ? plural(answer.total, 'match', 'matches')
            : 'No id or text column holds this.'
        }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.search {
  position: relative;
}
.results {
  position: absolute;
  top: calc(100% + 4px);
  right: 0;
  z-index: 5;
  width: 270px;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}
li,
.count {
  padding: 4px 8px;
  border-radius: 4px;
}
li[aria-selected='true'] {
  background: var(--accent-wash);
  cursor: pointer;
}
</style>
