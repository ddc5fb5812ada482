<script setup lang="ts">
import type { RunRecord } from '@core/analysis/run'
import type { Agreement } from '@core/base/agreement'
import { describeProblem } from '@core/base/errors'
import { formatScore } from '@core/base/numbers'
import { nettedOut } from '@core/wording/methods'
import { computed, ref } from 'vue'
import { useData } from '../state/data'
import { useQuery } from '../engine/useQuery'
import CautionNote from '../ui/CautionNote.vue'
import { columnChoices } from '../ui/choice'
import PanelSection from '../ui/PanelSection.vue'
import SelectField from '../ui/SelectField.vue'
import { useViews } from '../state/views'

const { run } = defineProps<{ run: RunRecord }>()
const data = useData()
const views = useViews()

const chosen = ref(run.summary.options.truth)
const column = computed({
  get: () => chosen.value ?? views.matchedColumn ?? '',
  set: (name) => (chosen.value = name),
})
const { answer, problem } = useQuery('agreement', () =>
  column.value ? { runId: run.id, column: column.value } : null,
)
const rows = computed((): Record<string, Agreement> | null => {
  if (!answer.value) return null
  const { before, after } = answer.value
  return nettedOut(run.summary) ? { Before: before, After: after } : { Communities: after }
})
</script>

<template>
  <PanelSection title="Agreement">
    <SelectField
      v-model="column"
      label="Compare with"
      :choices="[{ value: '', label: 'Choose a column' }, ...columnChoices(data.columns)]"
    />
    <CautionNote v-if="problem">{{ describeProblem(problem) }}</CautionNote>
    <table v-if="rows" class="table">
      <thead>
        <tr>
          <td />
          <th class="number" title="Adjusted Rand index">ARI</th>
          <th class="number" title="Normalised mutual information">NMI</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ ari, nmi }, name) in rows" :key="name">
          <th scope="row">{{ name }}</th>
          <td class="number">{{ formatScore(ari, 3) }}</td>
          <td class="number">{{ formatScore(nmi, 3) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="hint">1 is a perfect match; 0 is none.</p>
  </PanelSection>
</template>
