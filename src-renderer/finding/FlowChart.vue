<script setup lang="ts">
import { formatCount, formatShare, plural } from '@core/base/numbers'
import { BAND_OPACITY, drawFlow, layOutFlow } from '@core/export/figures/flow'
import type { Flow, FlowGroup } from '@core/queries/flow'
import { computed, ref, useTemplateRef } from 'vue'
import { useResize } from '../charts/useResize'
import { useTheme } from '../design/theme'
import { useSelection } from '../state/selection'
import { offerFigurePart } from '../ui/figure'

type Side = 'before' | 'after'

const { flow } = defineProps<{ flow: Flow }>()
const selection = useSelection()
const theme = useTheme()

const frame = useTemplateRef('frame')
const width = ref<number>()
useResize(frame, () => (width.value = frame.value?.clientWidth || undefined))
const marks = computed(() => layOutFlow(flow, width.value))
offerFigurePart('svg', () => drawFlow(flow).svg.text)

const picked = computed(() => (selection.current?.kind === 'community' ? selection.current : null))
const isLit = (side: Side, { number }: FlowGroup) =>
  !picked.value?.[side] || picked.value[side] === number

function bandOpacity(from: FlowGroup, to: FlowGroup): number {
  if (!picked.value) return BAND_OPACITY
  return isLit('before', from) && isLit('after', to) ? 0.75 : 0.08
}

/** Pooled groups have no number, and cannot be selected. */
function pick({ after, before }: Partial<Record<Side, number | null>>) {
  if (after !== null && before !== null) selection.toggle({ kind: 'community', after, before })
}

const describeBar = (side: Side, { label, mostly, size }: FlowGroup) =>
  `${label}${mostly ? ` · mostly ${mostly}` : ''}\n${plural(size, 'node')} ${side} netting out`
const describeBand = (from: FlowGroup, to: FlowGroup, size: number) =>
  `From ${from.label} to ${to.label}\n${formatCount(size)} of its ${plural(from.size, 'node')} (${formatShare(size, from.size)})`
</script>

<template>
  <div ref="frame" class="frame" :style="{ height: `${marks.height}px` }">
    <svg
      role="img"
      aria-label="Flow of nodes between the two partitions. The Band menu lists each flow."
    >
      <path
        v-for="({ from, to, size, path }, index) in marks.bands"
        :key="index"
        :d="path"
        :fill="theme.look.colour(to.colour)"
        :fill-opacity="bandOpacity(from, to)"
        @click="pick({ before: from.number, after: to.number })"
      >
        <title>{{ describeBand(from, to, size) }}</title>
      </path>
      <g
        v-for="{ side, text: { heading, x, anchor }, bars } in marks.sides"
        :key="side"
        :text-anchor="anchor"
      >
        <text :x y="14" font-weight="600">{{ heading }}</text>
        <g
          v-for="({ group, area, text, middle }, index) in bars"
          :key="index"
          class="bar"
          @click="pick({ [side]: group.number })"
        >
          <title>{{ describeBar(side, group) }}</title>
          <rect
            v-bind="area"
            :fill="theme.look.colour(group.colour)"
            :opacity="isLit(side, group) ? 1 : 0.35"
          />
          <text :x :y="middle">{{ text }}</text>
        </g>
      </g>
    </svg>
  </div>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  font-size: 12px;
}
.frame {
  position: relative;
}
text {
  fill: var(--ink);
  dominant-baseline: central;
}
path,
.bar {
  cursor: pointer;
}
path:hover {
  fill-opacity: 0.75;
}
</style>
