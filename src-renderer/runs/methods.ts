import type { Comparison } from '@core/analysis/compare'
import { nettedNames } from '@core/wording/methods'
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { useData } from '../state/data'
import { useJobs } from '../engine/jobs'
import { useSettings } from '../state/settings'

/** The table of all methods, which outlives a change of view. */
export const useMethodTable = defineStore('method-table', () => {
  const data = useData()
  const jobs = useJobs()
  const settings = useSettings()
  const truth = ref('')
  const result = shallowRef<{ caption: string; rows: Comparison[] } | null>(null)

  const compare = () =>
    jobs.attempt(async () => {
      if (!settings.options) return
      const options = { ...settings.options, truth: truth.value || undefined, outcome: undefined }
      const rows = await jobs.run('Comparing methods', 'compareMethods', { options })
      const scored = options.truth ? `, scored against ${options.truth}` : ''
      result.value = {
        rows,
        caption: `Netting out ${nettedNames(options).join(', ') || 'nothing'}${scored}, seed ${options.seed}`,
      }
    })

  watch(
    () => data.dataset,
    () => {
      truth.value = settings.options?.truth ?? ''
      result.value = null
    },
    { immediate: true },
  )
  return { truth, result, compare }
})
