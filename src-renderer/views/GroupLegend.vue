<script setup lang="ts">
import { plural } from '@core/base/numbers'
import { listedGroups, shortLegend, type Colouring, type Group } from '@core/queries/appearance'
import { groupSelection } from '@core/queries/selection'
import { computed } from 'vue'
import { useTheme } from '../design/theme'
import { offerFigurePart } from '../ui/figure'
import { useSelection } from '../state/selection'

const { groups, colouring } = defineProps<{ groups: Group[]; colouring: Colouring }>()
const theme = useTheme()
const selection = useSelection()

const entries = computed(() =>
  listedGroups(groups).map((group) => ({
    ...group,
    rule: groupSelection(colouring, group, groups.indexOf(group)),
  })),
)
offerFigurePart('legend', () => shortLegend(groups))
</script>

<template>
  <ul aria-label="Legend">
    <li v-for="({ label, size, colour, rule }, index) in entries" :key="index">
      <button
        :aria-pressed="selection.isSelected(rule)"
        :title="`${label}: ${plural(size, 'node')}. Click to select.`"
        @click="selection.toggle(rule)"
      >
        <span class="swatch" :style="{ background: theme.look.colour(colour) }" />
        <span class="truncate">{{ label }}</span>
      </button>
    </li>
    <li v-if="entries.length < groups.length" class="hint rest">
      Smaller communities are not listed, and colours repeat.
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  height: 44px;
  margin: 0 -5px -4px;
  overflow-y: auto;
  font-size: var(--text-small);
}
.rest {
  grid-column: 1 / -1;
  padding: 2px 6px;
}
button {
  display: flex;
  align-items: center;
  gap: 5px;
  max-width: 170px;
  height: 22px;
  padding: 0 6px;
  border-radius: 4px;
  outline-offset: -2px;
}
button:hover,
[aria-pressed='true'] {
  background: var(--sunken);
}
[aria-pressed='true'] {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.swatch {
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 50%;
}
</style>
