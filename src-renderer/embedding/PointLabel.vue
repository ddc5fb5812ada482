<script setup lang="ts">
import type { Colouring, Group } from '@core/queries/appearance'
import { useTheme } from '../design/theme'
import { useQuery } from '../engine/useQuery'
import type { Place } from './points'

/** A label this far from the left edge has room to open leftwards. */
const ROOM = 180

const { node, runId, colouring } = defineProps<{
  node: number
  runId?: number
  colouring?: Colouring
  group: Group
  pixel: Place
}>()
const theme = useTheme()
const { answer } = useQuery('nodeName', () => ({ node, runId, colouring }))
</script>

<template>
  <div class="ring" :style="{ left: `${pixel[0]}px`, top: `${pixel[1]}px` }">
    <div
      v-if="answer?.node === node"
      class="card"
      :class="{ left: pixel[0] > ROOM }"
      role="tooltip"
    >
      <strong class="truncate">{{ answer.name }}</strong>
      <span class="swatch" :style="{ background: theme.look.colour(group.colour) }" />
      <span class="truncate hint">{{ answer.community ?? group.label }}</span>
    </div>
  </div>
</template>

<style scoped>
.ring {
  position: absolute;
  width: 14px;
  height: 14px;
  margin: -7px;
  border: 1.5px solid var(--ink);
  border-radius: 50%;
  pointer-events: none;
}
.card {
  position: absolute;
  bottom: 14px;
  left: 14px;
  display: flex;
  align-items: center;
  gap: 6px;
  width: max-content;
  max-width: 260px;
  padding: 3px 8px;
  border-radius: var(--radius);
  box-shadow: var(--shadow);
}
.left {
  right: 14px;
  left: auto;
}
.swatch {
  flex: none;
  width: 8px;
  height: 8px;
  margin-left: 4px;
  border-radius: 50%;
}
</style>
