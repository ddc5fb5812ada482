<script setup lang="ts">
import { textOf, type Caution, type Remedy } from '@core/base/caution'
import type { AnalysisOptions } from '@core/methods/options'
import { remediedOptions, remedyLabel } from '@core/wording/remedies'
import { computed } from 'vue'
import { useUnknownCodes } from '../data/useUnknownCodes'
import { useJobs } from '../engine/jobs'
import { useActions } from '../state/actions'
import { useSettings } from '../state/settings'
import { useViews } from '../state/views'
import RemedyNote from '../ui/RemedyNote.vue'

/** `options` are those of the run that is warned of. */
const { caution, options } = defineProps<{ caution: Caution; options: AnalysisOptions }>()
const actions = useActions()
const jobs = useJobs()
const settings = useSettings()
const unknownCodes = useUnknownCodes()
const views = useViews()

const offer = computed(() => {
  if (typeof caution === 'string') return null
  return caution.remedy.kind !== 'mark unknown' || unknownCodes.canMark.value ? caution : null
})

async function apply(remedy: Remedy) {
  if (remedy.kind === 'show before') return views.showBefore()
  if (remedy.kind === 'show columns') return (views.tab = 'Columns')
  const next = remediedOptions(options, remedy)
  if (remedy.kind === 'mark unknown' && !(await unknownCodes.mark([remedy]))) return
  settings.load(next)
  if (settings.refusal) settings.takeAbleMethod()
  await actions.run()
}
</script>

<template>
  <RemedyNote
    v-if="offer"
    :text="offer.brief"
    :label="remedyLabel(offer.remedy)"
    :disabled="jobs.busy"
    @apply="apply(offer.remedy)"
  />
  <RemedyNote v-else :text="textOf(caution)" />
</template>
