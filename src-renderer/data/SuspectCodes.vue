<script setup lang="ts">
import { markUnknownLabel } from '@core/wording/remedies'
import { describeSuspectCodes } from '@core/wording/suspect-codes'
import { computed } from 'vue'
import { useJobs } from '../engine/jobs'
import { useData } from '../state/data'
import RemedyNote from '../ui/RemedyNote.vue'
import { useUnknownCodes } from './useUnknownCodes'

const data = useData()
const jobs = useJobs()
const { canMark, mark } = useUnknownCodes()

const suspects = computed(() =>
  (data.ranking?.columns ?? []).flatMap(({ name, suspectCode }) =>
    suspectCode ? { column: name, ...suspectCode } : [],
  ),
)
const text = computed(() => {
  const until = canMark.value ? '' : ' It can be marked as missing on opening the source files.'
  return describeSuspectCodes(suspects.value) + until
})
</script>

<template>
  <RemedyNote
    v-if="suspects.length"
    :text
    :label="canMark ? markUnknownLabel(suspects.map(({ value }) => value)) : undefined"
    :disabled="jobs.busy"
    @apply="mark(suspects)"
  />
</template>
