<script setup lang="ts">
import { MOST_SHOWN_SINGLY } from '@core/analysis/many'
import { communityTitle } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import { computed } from 'vue'
import AppIcon from '../ui/AppIcon.vue'
import { useSelection } from '../state/selection'
import { useNetwork } from './store'

const { run } = defineProps<{ run: RunRecord }>()
const network = useNetwork()
const selection = useSelection()

const crumbs = computed(() => [
  'Whole network',
  ...network.trail.map((step) =>
    step.kind === 'members' ? communityTitle(run.names, step.community) : step.name,
  ),
])

/** The largest, and any other that is named or selected. */
const listed = computed(() => {
  const selected = selection.current?.kind === 'community' && selection.current.after
  return run.summary.after.sizes
    .map((_, k) => k + 1)
    .filter(
      (number) =>
        number <= MOST_SHOWN_SINGLY || number === selected || run.names.communities[number - 1],
    )
})

function openCommunity({ target }: Event) {
  const select = target as HTMLSelectElement
  network.showMembers(Number(select.value))
  select.value = ''
}
</script>

<template>
  <nav aria-label="Place in the network">
    <template v-for="(crumb, depth) in crumbs" :key="depth">
      <AppIcon v-if="depth" name="chevron" />
      <button
        v-if="depth < network.trail.length"
        class="link truncate"
        @click="network.goBackTo(depth)"
      >
        {{ crumb }}
      </button>
      <span v-else class="truncate" aria-current="location">{{ crumb }}</span>
    </template>
    <span class="space" />
    <slot />
    <select class="control" aria-label="Look inside a community" @change="openCommunity">
      <option value="" selected disabled>Look inside…</option>
      <option v-for="number in listed" :key="number" :value="number">
        {{ communityTitle(run.names, number) }}
      </option>
    </select>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  align-items: center;
  gap: 6px;
  margin: -4px 0;
}
[aria-current] {
  font-weight: 600;
}
.space {
  flex: 1;
}
select {
  flex: none;
  width: 150px;
}
</style>
