<script setup lang="ts">
import { onUnmounted, ref } from 'vue'
import { useCohort } from '../cohort/store'
import { useData } from '../state/data'
import { useActions } from '../state/actions'
import { useScreen } from '../state/screen'

const actions = useActions()
const cohort = useCohort()
const data = useData()
const screen = useScreen()

/** Every element that a drag crosses fires its own enter and leave. */
const depth = ref(0)
const overTables = ref(false)

const listening = new AbortController()
onUnmounted(() => listening.abort())

function onFileDrag(
  type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  handle: (event: DragEvent) => void,
) {
  const listener = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    handle(event)
  }
  window.addEventListener(type, listener, { signal: listening.signal })
}

const isOverTables = ({ target }: DragEvent) =>
  target instanceof Element && target.closest('.zone.tables') !== null

onFileDrag('dragenter', () => depth.value++)
onFileDrag('dragleave', () => (depth.value = Math.max(0, depth.value - 1)))
onFileDrag('dragover', (event) => (overTables.value = isOverTables(event)))
onFileDrag('drop', (event) => {
  depth.value = 0
  const dropped = event.dataTransfer!
  if (screen.name === 'cohort') cohort.chooseNetworks(dropped)
  else if (isOverTables(event)) actions.addTables({ dropped })
  else actions.open({ dropped })
})
</script>

<template>
  <div v-if="depth > 0 && screen.name === 'cohort'" class="overlay">
    <div class="zone active">
      <p class="title">Analyse a cohort</p>
      <p>Drop the networks, or their folder.</p>
    </div>
  </div>
  <div v-else-if="depth > 0" class="overlay">
    <div v-if="data.dataset" class="zone tables" :class="{ active: overTables }">
      <p class="title">Add node tables</p>
      <p>Their columns join {{ data.dataset.name }}.</p>
    </div>
    <div class="zone" :class="{ active: !overTables }">
      <p class="title">Open a network</p>
      <p v-if="data.dataset">In place of the open one, or as a second network to net out.</p>
      <p v-else>Drop the network and its node tables together, or their folder.</p>
    </div>
  </div>
</template>

<style scoped>
.overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  display: flex;
  gap: 20px;
  padding: 20px;
  background: var(--canvas);
  opacity: 0.96;
}
.zone {
  display: grid;
  flex: 1;
  place-content: center;
  gap: 6px;
  border: 2px dashed var(--line-strong);
  border-radius: var(--radius-large);
  color: var(--ink-soft);
  text-align: center;
}
.active {
  border-color: var(--accent);
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
