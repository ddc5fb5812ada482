<script setup lang="ts">
import { communityLabel } from '@core/analysis/names'
import type { OutcomeTest } from '@core/analysis/outcome/result'
import type { RunRecord } from '@core/analysis/run'
import { describeOutcome, OUTCOME_CAVEAT } from '@core/wording/outcome'
import { describeSuspectCode } from '@core/wording/suspect-codes'
import { computed } from 'vue'
import { useData } from '../data/store'
import { useTheme } from '../design/theme'
import CautionNote from '../ui/CautionNote.vue'
import OutcomeFigure from './OutcomeFigure.vue'
import { outcomeTable } from './table'

const { test, run } = defineProps<{ test: OutcomeTest; run: RunRecord }>()
const data = useData()
const theme = useTheme()

const finding = computed(() => describeOutcome(test, run.summary))
const suspectCode = computed(() => data.strengthOf(test.column)?.suspectCode)
const table = computed(() => outcomeTable(test, run.summary.covariate !== null))
</script>

<template>
  <section class="card" aria-label="Outcome test">
    <h3>{{ finding.headline }}</h3>
    <p>{{ finding.sentences.join(' ') }}</p>
    <CautionNote v-if="suspectCode">
      {{ describeSuspectCode(test.column, suspectCode) }} If it means “unknown”, this test misleads.
    </CautionNote>
    <OutcomeFigure :test :run />
    <div class="scroller" tabindex="0">
      <table class="table" :aria-label="`${test.column} by community`">
        <thead>
          <tr>
            <th>Community</th>
            <th v-for="(heading, index) in table.headings" :key="index" class="number">
              {{ heading }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ community, cells } in table.rows" :key="community">
            <th scope="row">
              <span
                class="dot"
                :style="{ background: theme.look.colour({ index: community - 1 }) }"
              />
              {{ communityLabel(run.names, community) }}
            </th>
            <td v-for="(cell, index) in cells" :key="index" class="number">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="hint">{{ table.key }} {{ OUTCOME_CAVEAT }}</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 6px;
  padding: 12px 14px;
  overflow-wrap: anywhere;
}
h3 {
  font-size: var(--text-large);
}
.scroller {
  max-height: 280px;
  overflow: auto;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--surface);
  white-space: nowrap;
}
tbody tr {
  border-top: 1px solid var(--line);
}
.table .number {
  padding-left: 14px;
}
.dot {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 3px;
  border-radius: 50%;
}
</style>
