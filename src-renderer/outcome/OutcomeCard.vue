<script setup lang="ts">
import { communityLabel } from '@core/analysis/names'
import type { OutcomeTest } from '@core/analysis/outcome/result'
import type { RunRecord } from '@core/analysis/run'
import { describeOutcome, OUTCOME_CAVEAT } from '@core/wording/outcome'
import { outcomeTable } from '@core/wording/outcome-table'
import { describeSuspectCode } from '@core/wording/suspect-codes'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useData } from '../state/data'
import { useFamilies } from '../state/families'
import CautionNote from '../ui/CautionNote.vue'
import PageControl from '../ui/PageControl.vue'
import SelectField from '../ui/SelectField.vue'
import { usePage } from '../ui/usePage'
import { MOST_DRAWN } from './chart'
import { inOrder, orderChoices, type Order } from './order'
import OutcomeFigure from './OutcomeFigure.vue'

const { test, run } = defineProps<{ test: OutcomeTest; run: RunRecord }>()
const data = useData()
const families = useFamilies()

const finding = computed(() => describeOutcome(test, run.summary))
const suspectCode = computed(() => data.strengthOf(test.column)?.suspectCode)

const order = ref<Order>('size')
const ordered = computed(() => inOrder(test, order.value))
const page = usePage(() => test.communities.length)
const table = computed(() =>
  outcomeTable(ordered.value, run.summary.covariate !== null, [page.start, page.end]),
)
const scroller = useTemplateRef('scroller')
watch(
  () => run.id,
  () => (order.value = 'size'),
)
watch(order, () => (page.start = 0))
watch([order, () => page.start], () => scroller.value?.scrollTo(0, 0))
</script>

<template>
  <section class="card" aria-label="Outcome test">
    <h3>{{ finding.headline }}</h3>
    <p>{{ finding.sentences.join(' ') }}</p>
    <CautionNote v-if="suspectCode">
      {{ describeSuspectCode(test.column, suspectCode) }} If it means “unknown”, this test misleads.
    </CautionNote>
    <OutcomeFigure :test="ordered" :run />
    <div v-if="test.communities.length > MOST_DRAWN" class="controls">
      <SelectField v-model="order" label="Order" inline :choices="orderChoices(test)" />
      <PageControl v-model="page.start" label="Rows" :choices="page.choices" />
    </div>
    <div ref="scroller" class="scroller" tabindex="0">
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
              <span class="dot" :style="{ background: families.colourOf(community) }" />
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
.controls {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 4px 16px;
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
