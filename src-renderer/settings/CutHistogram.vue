<script setup lang="ts">
import { formatValue, plural } from '@core/base/numbers'
import type { Histogram } from '@core/queries/histogram'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { cutScale, nextCut } from './cuts'

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -5,
  PageUp: 5,
  Home: -Infinity,
  End: Infinity,
}

const { histogram } = defineProps<{ histogram: Histogram }>()
const cuts = defineModel<number[]>({ required: true })
const plot = useTemplateRef('plot')
const addButton = useTemplateRef('addButton')

/** A drag is applied when it ends, since the engine counts the levels anew at each change. */
const dragged = ref<{ index: number; value: number } | null>(null)
const shown = computed(() =>
  cuts.value.map((cut, index) => (index === dragged.value?.index ? dragged.value.value : cut)),
)
const scale = computed(() => cutScale(histogram))
const suggestion = computed(() => nextCut(histogram, cuts.value))
const bars = computed(() => {
  const tallest = Math.max(...histogram.counts)
  return histogram.counts.map((count, bar) => {
    const middle = histogram.start + (bar + 0.5) * histogram.width
    const level = shown.value.filter((cut) => cut <= middle).length
    return { height: count ? `max(1px, ${(100 * count) / tallest}%)` : '0', odd: level % 2 === 1 }
  })
})

/** Stores the cuts in order, and keeps the focus on the one in hand. */
async function apply(values: number[], inHand: number) {
  const sorted = [...new Set(values)].sort((a, b) => a - b)
  cuts.value = sorted
  await nextTick()
  const handles = plot.value?.querySelectorAll<HTMLElement>('[role=slider]')
  const target = handles?.[Math.max(0, sorted.indexOf(inHand))] ?? addButton.value
  target?.focus()
}

const without = (index: number) => cuts.value.filter((_, other) => other !== index)
const add = (value: number) => apply([...cuts.value, value], value)
const move = (index: number, value: number) => apply([...without(index), value], value)
const remove = (index: number) => apply(without(index), cuts.value[index - 1])

function valueUnder({ clientX }: MouseEvent) {
  const { left, width } = plot.value!.getBoundingClientRect()
  return scale.value.valueAt((clientX - left) / width)
}

function grab(event: PointerEvent, index: number) {
  ;(event.currentTarget as HTMLElement).setPointerCapture(event.pointerId)
  dragged.value = { index, value: cuts.value[index] }
}

function release() {
  const cut = dragged.value
  dragged.value = null
  if (cut && cut.value !== cuts.value[cut.index]) void move(cut.index, cut.value)
}

function press(event: KeyboardEvent, index: number) {
  if (event.key === 'Delete' || event.key === 'Backspace') void remove(index)
  else if (event.key in STEPS) {
    const value = scale.value.snap(cuts.value[index] + STEPS[event.key] * histogram.width)
    if (!cuts.value.includes(value)) void move(index, value)
  } else return
  event.preventDefault()
}

const write = (value: number) => formatValue(value, 6)
</script>

<template>
  <div role="group" aria-label="Histogram">
    <div ref="plot" class="plot" @click.self="add(valueUnder($event))">
      <span
        v-for="({ height, odd }, bar) in bars"
        :key="bar"
        class="bar"
        :class="{ odd }"
        :style="{ height }"
      />
      <div
        v-for="(cut, index) in shown"
        :key="index"
        class="cut"
        role="slider"
        tabindex="0"
        :aria-label="`Cut ${index + 1}`"
        :aria-valuenow="cut"
        :aria-valuemin="Math.min(cut, scale.min)"
        :aria-valuemax="Math.max(cut, scale.max)"
        :style="{ left: `${100 * scale.shareOf(cut)}%` }"
        @pointerdown="grab($event, index)"
        @pointermove="dragged && (dragged.value = valueUnder($event))"
        @pointerup="release"
        @pointercancel="dragged = null"
        @dblclick="remove(index)"
        @keydown="press($event, index)"
      >
        <span>{{ write(cut) }}</span>
      </div>
    </div>
    <div class="axis hint">
      <span>{{ write(scale.min) }}</span>
      <button
        ref="addButton"
        class="link"
        :disabled="suggestion === null"
        @click="add(suggestion!)"
      >
        Add a cut
      </button>
      <span>{{ write(scale.max) }}</span>
    </div>
    <p class="hint">
      Click to add a cut; drag or use ← → to move it; double-click or Delete to remove it.
      <template v-if="histogram.outside">
        Not drawn: {{ plural(histogram.outside, 'far value') }}.
      </template>
    </p>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  display: flex;
  align-items: end;
  gap: 1px;
  height: 76px;
  margin-top: 16px;
  padding-top: 10px;
  border-bottom: 1px solid var(--line-strong);
  cursor: copy;
  user-select: none;
}
.bar {
  flex: 1;
  background: var(--line-strong);
  pointer-events: none;
}
.bar.odd {
  background: var(--accent);
  opacity: 0.6;
}
.cut {
  position: absolute;
  inset-block: 0;
  width: 12px;
  border-radius: 3px;
  background:
    radial-gradient(circle at 50% 5px, var(--ink) 4px, transparent 5px),
    linear-gradient(var(--ink), var(--ink)) center / 1.5px 100% no-repeat;
  transform: translateX(-50%);
  cursor: ew-resize;
  touch-action: none;
}
.cut span {
  position: absolute;
  bottom: 100%;
  left: 50%;
  padding: 0 2px;
  background: var(--surface);
  font-size: 11px;
  transform: translateX(-50%);
}
.cut:is(:hover, :focus) {
  z-index: 1;
}
.axis {
  display: flex;
  justify-content: space-between;
  margin: 2px 0 4px;
}
</style>
