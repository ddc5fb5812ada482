import type { DatasetSummary } from '@core/graph/summary'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useQuery } from '../engine/useQuery'

export const useData = defineStore('data', () => {
  const dataset = shallowRef<DatasetSummary | null>(null)
  const columns = computed(() => dataset.value?.columns ?? [])
  const findColumn = (name: string) => columns.value.find((column) => column.name === name)
  const publishedBins = (name: string) =>
    dataset.value?.suggestedBins.find(({ binning }) => binning.column === name)

  const query = useQuery('columnRanking', () => dataset.value && {})
  const ranking = computed(() => (query.pending.value ? null : query.answer.value))
  const strengthOf = (name: string) => ranking.value?.columns.find((column) => column.name === name)
  /** The strongest first; in the table's own order until they are measured. */
  const rankedColumns = computed(
    () => ranking.value?.columns.flatMap(({ name }) => findColumn(name) ?? []) ?? columns.value,
  )

  return { dataset, columns, ranking, rankedColumns, strengthOf, findColumn, publishedBins }
})
