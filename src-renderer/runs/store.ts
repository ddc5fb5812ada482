import type { RunRecord } from '@core/api/requests/runs'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

export const useRuns = defineStore('runs', () => {
  const records = shallowRef<RunRecord[]>([])
  const current = computed(() => records.value.at(-1) ?? null)

  function add(record: RunRecord) {
    records.value = [...records.value, record]
  }

  return { records, current, add }
})
