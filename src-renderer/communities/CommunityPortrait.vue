<script setup lang="ts">
// What one community of the scale on show is, in a narrow column.
import type { RunRecord } from '@core/analysis/run'
import { plural } from '@core/base/numbers'
import { describeSteadiness, NO_TRAITS, traitsHeading } from '@core/wording/portrait'
import { computed } from 'vue'
import { useQuery } from '../engine/useQuery'
import { useData } from '../state/data'
import { useRuns } from '../state/runs'
import { useSelection } from '../state/selection'
import SuggestedName from './SuggestedName.vue'
import TraitList from './TraitList.vue'

const { run, number } = defineProps<{ run: RunRecord; number: number }>()
const data = useData()
const runs = useRuns()
const selection = useSelection()

const { answer, pending } = useQuery(
  'portraits',
  () => data.dataset && { runId: run.id, communities: [{ number }] },
)
const portrait = computed(() => answer.value?.[0])
</script>

<template>
  <div v-if="portrait" class="portrait" :aria-busy="pending">
    <section v-if="portrait.suggestion && !run.names.communities[number - 1]">
      <h3 class="hint">Suggested name</h3>
      <SuggestedName
        :name="portrait.suggestion"
        :disabled="pending"
        @click="runs.renameCommunity(run.id, number, portrait.suggestion)"
      />
    </section>
    <section v-if="data.columns.length">
      <h3 class="hint">{{ traitsHeading(run.summary) }}</h3>
      <TraitList v-if="portrait.traits.length" :traits="portrait.traits" />
      <p v-else>{{ NO_TRAITS }}</p>
    </section>
    <section>
      <h3 class="hint">Best connected within it</h3>
      <ul>
        <li v-for="{ node, name, links } in portrait.members" :key="node" class="member">
          <button
            class="link truncate"
            :title="name"
            @click="selection.select({ kind: 'nodes', nodes: [node] })"
          >
            {{ name }}
          </button>
          <span class="number hint">{{ plural(links, 'link') }}</span>
        </li>
      </ul>
    </section>
    <p v-if="portrait.stability !== null" class="hint">{{ describeSteadiness(portrait) }}</p>
  </div>
</template>

<style scoped>
.portrait,
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
}
section {
  gap: 3px;
}
.member {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
.member button {
  height: 24px;
}
</style>
