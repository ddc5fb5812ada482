<script setup lang="ts">
import { plural } from '@core/base/numbers'
import { useJobs } from '../engine/jobs'
import AppIcon from '../ui/AppIcon.vue'
import { useCohort } from './store'

const LAYOUTS = {
  'One shared table': ['nodes.csv', 'sub-01.edgelist', 'sub-02.edgelist'],
  'A table for each': ['sub-01_edges.csv', 'sub-01_nodes.csv', 'sub-02_edges.csv'],
  'Attributes inside': ['sub-01.graphml', 'sub-02.graphml', 'sub-03.graphml'],
}

const cohort = useCohort()
const jobs = useJobs()
</script>

<template>
  <div class="page">
    <h2 class="title">The same analysis over many networks</h2>
    <p>
      You get an assignments file for each network, and a summary table. A bad file is reported, and
      the rest go on. To repeat the paper’s connectome study, net out two labels in turn: each is
      scored against the other, beside Algorithm 1.
    </p>
    <section v-if="cohort.overview" class="card" aria-label="Networks found">
      <h3>{{ plural(cohort.overview.networks.length, 'network') }} found</h3>
      <p class="hint">Choose the settings on the left, then run the batch.</p>
      <ul class="found">
        <li v-for="name in cohort.overview.networks" :key="name" class="truncate">{{ name }}</li>
      </ul>
    </section>
    <template v-else>
      <section class="card drop">
        <h3>Drop a folder of networks here</h3>
        <button class="button primary large" :disabled="jobs.busy" @click="cohort.chooseNetworks()">
          <AppIcon name="open" />Choose a folder…
        </button>
        <button class="link" :disabled="jobs.busy" @click="cohort.chooseStack">
          Or one file with a stack of matrices…
        </button>
      </section>
      <p class="eyebrow">The folder may be laid out in any of these ways</p>
      <div class="layouts">
        <section v-for="(files, title) in LAYOUTS" :key="title" class="card">
          <h3>{{ title }}</h3>
          <p v-for="file in [...files, '…']" :key="file" class="hint">{{ file }}</p>
        </section>
      </div>
    </template>
  </div>
</template>

<style scoped>
.page {
  display: grid;
  gap: 14px;
  width: min(100%, 780px);
  margin: 12px auto;
}
.card {
  padding: 12px 14px;
}
h3 {
  margin-bottom: 4px;
  font-weight: 600;
}
.drop {
  display: grid;
  justify-items: center;
  gap: 8px;
  padding: 32px;
  border: 1.5px dashed var(--line-strong);
}
.layouts {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 12px;
}
.found {
  margin-top: 8px;
  columns: 2;
}
</style>
