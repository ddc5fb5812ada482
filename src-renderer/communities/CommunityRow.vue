<script setup lang="ts">
import { isMany } from '@core/analysis/many'
import type { RunRecord } from '@core/analysis/run'
import { formatCount, formatScore, formatShare, formatValue } from '@core/base/numbers'
import type { TreeScale } from '@core/queries/families'
import { describeSteadiness, isShaky, NO_TRAITS, type NamedPortrait } from '@core/wording/portrait'
import { computed } from 'vue'
import { useData } from '../state/data'
import { useRuns } from '../state/runs'
import { useSelection } from '../state/selection'
import AppIcon from '../ui/AppIcon.vue'
import NameField from '../ui/NameField.vue'
import CommunityDot from './CommunityDot.vue'
import SuggestedName from './SuggestedName.vue'
import TraitList from './TraitList.vue'
import type { TreeRow } from './tree'

const { run, row, scale, portrait } = defineProps<{
  run: RunRecord
  row: TreeRow
  /** The row's own. */
  scale: TreeScale
  portrait?: NamedPortrait | null
}>()
defineEmits<{ toggle: [] }>()
const data = useData()
const runs = useRuns()
const selection = useSelection()

const TRAITS_SHOWN = 2

const isShown = computed(() => row.scale === run.summary.scale)
/** Each scale numbers its communities from 1, so those of another say which scale they are of. */
const numbering = computed(() =>
  isShown.value ? `${row.number}` : `${row.number} of ${formatCount(scale.sizes.length)}`,
)
const name = computed(() => scale.names[row.number - 1] ?? '')
const size = computed(() => scale.sizes[row.number - 1])
const stability = computed(() => scale.stability?.[row.number - 1] ?? null)
const members = computed(() => portrait?.members.map(({ name }) => name).join(' · '))
const rule = computed(() => ({ kind: 'community', after: row.number }) as const)

/** Among many communities nearly every share would round to under 1%. */
const share = computed(() => {
  const { analysed } = run.summary.nodes
  return isMany(scale.sizes)
    ? `${formatValue((100 * size.value) / analysed, 2, 2)}%`
    : formatShare(size.value, analysed)
})

const rename = (text: string) =>
  runs.renameCommunity(run.id, row.number, text, { ...scale, scale: row.scale })

async function goTo() {
  const wanted = { scale: row.scale, rule: rule.value }
  await runs.showScale(run.id, wanted.scale)
  if (runs.current?.summary.scale === wanted.scale) selection.select(wanted.rule)
}
</script>

<template>
  <tr :class="{ other: !isShown }">
    <th scope="row">
      <div class="head" :style="{ paddingLeft: `${14 * row.depth}px` }">
        <button
          v-if="row.parts"
          class="twist"
          :aria-expanded="row.open"
          :aria-label="`The ${row.parts} parts of ${numbering}`"
          :title="`${row.open ? 'Hide' : 'Show'} its ${row.parts} parts`"
          @click="$emit('toggle')"
        >
          <AppIcon name="chevron" />
        </button>
        <span v-else-if="run.summary.scales.length > 1" class="twist" />
        <CommunityDot :number="row.number" :scale="row.scale" />
        <div class="naming">
          <NameField
            :name
            :label="isShown ? `Name of community ${numbering}` : `Name of ${numbering}`"
            :placeholder="`Community ${numbering}`"
            @rename="rename"
          />
          <SuggestedName
            v-if="!name && portrait?.suggestion"
            class="suggestion"
            :name="portrait.suggestion"
            @click="rename(portrait.suggestion)"
          />
        </div>
      </div>
    </th>
    <td class="about">
      <TraitList v-if="portrait?.traits.length" :traits="portrait.traits.slice(0, TRAITS_SHOWN)" />
      <p v-else-if="portrait && data.columns.length" class="hint">{{ NO_TRAITS }}</p>
      <p class="hint truncate" :title="members">{{ members }}</p>
    </td>
    <td class="number">
      {{ formatCount(size) }}
      <p class="hint">{{ share }}</p>
    </td>
    <td
      v-if="run.summary.stability"
      class="number"
      :class="{ shaky: isShaky({ stability }) }"
      :title="describeSteadiness({ stability }) ?? undefined"
    >
      {{ stability === null ? '' : formatScore(stability) }}
    </td>
    <td class="number">
      <button
        v-if="isShown"
        class="link"
        :aria-label="`Inspect community ${numbering}`"
        :aria-pressed="selection.isSelected(rule)"
        @click="selection.toggle(rule)"
      >
        Inspect
      </button>
      <button
        v-else
        class="link"
        :aria-label="`Go to ${numbering}`"
        title="Show its scale, and inspect it"
        @click="goTo"
      >
        Go to
      </button>
    </td>
  </tr>
</template>

<style scoped>
tr {
  border-top: 1px solid var(--line);
}
tr > :is(th, td) {
  padding: 2px 0;
}
.head {
  display: flex;
  align-items: center;
}
.head .dot {
  width: 12px;
  height: 12px;
  margin-right: 0;
}
.twist {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  color: var(--ink-soft);
}
.twist[aria-expanded='true'] {
  rotate: 90deg;
}
.naming {
  flex: 1;
  min-width: 0;
}
.naming input {
  height: 24px;
}
.other input {
  font-weight: 400;
}
.suggestion {
  padding-left: 6px;
}
tr > .about {
  padding: 4px 0 4px 10px;
}
.shaky {
  color: var(--caution);
  font-weight: 600;
}
</style>
