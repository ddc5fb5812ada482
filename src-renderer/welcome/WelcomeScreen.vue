<script setup lang="ts">
import { EXAMPLES } from '@core/theory/example-list'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'
import AppIcon from '../ui/AppIcon.vue'
import ExampleSketch from './ExampleSketch.vue'
import RecentFiles from './RecentFiles.vue'

const actions = useActions()
const jobs = useJobs()
</script>

<template>
  <main>
    <div class="page">
      <h1>Find the communities a known attribute hides</h1>
      <p class="lead">
        A campus splits by dormitory; net the dormitory out and the class years appear. Open a
        network, pick the attribute, and see what remains. Your data stays on this computer.
      </p>
      <section class="drop" aria-label="Open your data">
        <h2>Drop a network and its node tables here, or their folder</h2>
        <p class="hint">
          Edge lists, matrices and surveys, from CSV, Excel, Stata, SPSS, MATLAB, NumPy, Gephi,
          Pajek, UCINET and more, zipped or not. Or a saved project.
        </p>
        <div class="buttons">
          <button class="button primary large" :disabled="jobs.busy" @click="actions.open()">
            <AppIcon name="open" />Open files…
          </button>
          <button class="button large" :disabled="jobs.busy" @click="actions.open('folder')">
            Open folder…
          </button>
        </div>
      </section>
      <RecentFiles />
      <h2 class="eyebrow">Or try a simulated example</h2>
      <ul>
        <li v-for="(example, name) in EXAMPLES" :key="name">
          <button class="card example" :disabled="jobs.busy" @click="actions.openExample(name)">
            <ExampleSketch :name />
            <strong>{{ example.title }}</strong>
            <span class="hint">{{ example.description }}</span>
          </button>
        </li>
      </ul>
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  overflow-y: auto;
}
.page {
  width: 1020px;
  margin: auto;
  padding: 20px 32px;
}
h1 {
  font-size: 30px;
  letter-spacing: -0.025em;
  line-height: 1.2;
}
.lead {
  max-width: 660px;
  margin-top: 10px;
  color: var(--ink-soft);
  font-size: var(--text-large);
}
.drop {
  display: grid;
  justify-items: center;
  gap: 4px;
  margin: 20px 0;
  padding: clamp(16px, 10vh - 52px, 34px);
  border: 1.5px dashed var(--line-strong);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.drop h2 {
  font-size: var(--text-large);
}
.buttons {
  display: flex;
  gap: 8px;
  margin-top: 12px;
}
ul {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  gap: 12px;
  margin-top: 10px;
}
.example {
  display: grid;
  align-content: start;
  gap: 4px;
  width: 100%;
  height: 100%;
  padding: 12px 14px 14px;
  text-align: left;
  transition: border-color 0.15s;
}
.example:hover:enabled {
  border-color: var(--accent);
}
strong {
  font-weight: 600;
}
</style>
