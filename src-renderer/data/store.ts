import type { DatasetSummary } from '@core/api/data'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

export const useData = defineStore('data', () => {
  const dataset = shallowRef<DatasetSummary | null>(null)
  const columns = computed(() => dataset.value?.columns ?? [])
  const findColumn = (name: string) => columns.value.find((column) => column.name === name)
  const publishedBins = (name: string) =>
    dataset.value?.suggestedBins.find(({ binning }) => binning.column === name)
  return { dataset, columns, findColumn, publishedBins }
})
