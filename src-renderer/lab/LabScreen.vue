<script setup lang="ts">
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import PanelScreen from '../ui/PanelScreen.vue'
import ModelPanel from './ModelPanel.vue'
import RatioCard from './RatioCard.vue'
import RatioMapFigure from './RatioMapFigure.vue'
import { useLab } from './store'
import SweepResults from './SweepResults.vue'

const jobs = useJobs()
const lab = useLab()

const maps = computed(() => {
  const { p, b, communities } = lab.sliders
  const chance = { min: 0.02, max: 0.6, step: 0.01 }
  return [
    {
      title: 'Rank one',
      model: 'rank-one',
      base: p,
      communities: 2,
      slider: 'p',
      label: 'p',
      range: chance,
    },
    {
      title: 'Homogeneous, 2 blocks',
      model: 'homogeneous',
      base: b,
      communities: 2,
      slider: 'b',
      label: 'b',
      range: chance,
    },
    {
      title: `Homogeneous, ${communities} blocks`,
      model: 'homogeneous',
      base: b,
      communities,
      slider: 'communities',
      label: 'Blocks',
      range: { min: 2, max: 12 },
    },
  ] as const
})
</script>

<template>
  <PanelScreen label="Model and sweep">
    <template #panel><ModelPanel /></template>
    <template #action>
      <button
        class="button primary large"
        :disabled="jobs.busy || !lab.settings || !lab.sweep"
        @click="lab.runSweep"
      >
        Run sweep
      </button>
    </template>
    <h2 class="title">When does netting out help?</h2>
    <p>
      The Chernoff ratio compares the paper’s two algorithms in a large network with a two-level
      covariate. Where it is blue, below 1, netting out separates the blocks better. The line marks
      1, and dots mark models that cannot exist. Click a point to simulate it.
    </p>
    <div class="maps">
      <RatioMapFigure
        v-for="{ title, model, base, communities, slider, label, range } in maps"
        :key="slider"
        :title
        :request="{ model, base, communities }"
      >
        <label class="hint"
          >{{ label }} <input v-model.number="lab.sliders[slider]" type="range" v-bind="range"
        /></label>
      </RatioMapFigure>
    </div>
    <RatioCard />
    <SweepResults v-if="lab.result" :result="lab.result" />
    <p v-else class="hint">
      Click a map, or run a sweep from the left panel, to see how the methods do on simulated
      networks.
    </p>
  </PanelScreen>
</template>

<style scoped>
.maps {
  display: grid;
  grid-template: clamp(340px, 29vw, 480px) / repeat(3, minmax(0, 1fr));
  gap: 12px;
}
label {
  display: flex;
  align-items: center;
  gap: 8px;
}
input {
  flex: 1;
  accent-color: var(--accent);
}
</style>
