<script setup lang="ts">
import type { RunSummary } from '@core/analysis/summary'
import type { Colouring } from '@core/queries/appearance'
import { findsBlocks, nettedOut } from '@core/wording/methods'
import { computed } from 'vue'
import { useData } from '../state/data'
import SelectField from '../ui/SelectField.vue'

const { summary } = defineProps<{ summary?: RunSummary }>()
const model = defineModel<Colouring>({ required: true })
const data = useData()

const choice = (label: string, colouring: Colouring) => ({
  label,
  value: JSON.stringify(colouring),
})

const choicesIn = (summary: RunSummary) => [
  choice('Community', { by: 'community' }),
  ...(nettedOut(summary)
    ? [
        choice(`${findsBlocks(summary) ? 'Block' : 'Community'} before netting out`, {
          by: 'before',
        }),
      ]
    : []),
  ...summary.options.bins.map(({ column }) =>
    choice(`${column} (as cut)`, { by: 'covariate', column }),
  ),
]

const choices = computed(() => [
  ...(summary ? choicesIn(summary) : []),
  ...data.columns.map(({ name }) => choice(name, { by: 'column', column: name })),
])
</script>

<template>
  <SelectField
    label="Colour by"
    inline
    :choices
    :model-value="JSON.stringify(model)"
    @update:model-value="model = JSON.parse($event)"
  />
</template>
