<script setup lang="ts">
import PanelScreen from '../shell/PanelScreen.vue'
import CohortPanel from './CohortPanel.vue'
import CohortResults from './CohortResults.vue'
import { useCohort } from './store'

const cohort = useCohort()
</script>

<template>
  <PanelScreen label="Cohort set-up">
    <template #panel><CohortPanel /></template>
    <CohortResults v-if="cohort.result" v-bind="cohort.result" />
    <template v-else>
      <h2 class="title">The same analysis over many networks</h2>
      <p>
        Choose a folder with a file for each network. A node table in it is shared by all, unless it
        is named like one network, as sub-01_nodes.csv is like sub-01_edges.csv. You get one
        assignments file for each network and a summary table. A bad file is reported, and the rest
        go on.
      </p>
      <p>
        To repeat the paper’s connectome study, net out two labels in turn: each is scored against
        the other, beside Algorithm 1.
      </p>
      <ul v-if="cohort.overview" class="hint" aria-label="Networks found">
        <li v-for="name in cohort.overview.networks" :key="name">{{ name }}</li>
      </ul>
    </template>
  </PanelScreen>
</template>

<style scoped>
p {
  max-width: 680px;
}
</style>
