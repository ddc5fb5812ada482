import type { DatasetSummary } from '@core/graph/summary'
import type { Reading } from '@core/queries/attribute-ranking'
import { rankCandidates } from '@core/queries/candidates'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useQuery } from '../engine/useQuery'

export const useData = defineStore('data', () => {
  const dataset = shallowRef<DatasetSummary | null>(null)
  const columns = computed(() => dataset.value?.columns ?? [])
  const findColumn = (name: string) => columns.value.find((column) => column.name === name)
  const publishedBins = (name: string) =>
    dataset.value?.suggestedBins.find(({ binning }) => binning.column === name)

  const networks = computed(() => dataset.value?.otherNetworks?.map(({ name }) => name) ?? [])

  /** The column that nodes are called by; null for their ids. */
  const { answer: nameColumn } = useQuery('nameColumn', () => dataset.value && {})

  const query = useQuery('columnRanking', () => dataset.value && {})
  const ranking = computed(() => (query.pending.value ? null : query.answer.value))
  const strengthOf = (name: string) => ranking.value?.columns.find((column) => column.name === name)
  /** The strongest first; in the table's own order until they are measured. */
  const rankedColumns = computed(
    () => ranking.value?.columns.flatMap(({ name }) => findColumn(name) ?? []) ?? columns.value,
  )

  /** Where the user has overruled the guess at whether a column is a measure. */
  const readings = shallowRef(new Map<string, Reading>())
  const candidates = computed(() =>
    ranking.value ? rankCandidates(ranking.value, readings.value) : [],
  )
  /** A column as the user has it read; undefined for a coordinate. */
  const candidateOf = (name: string) => candidates.value.find(({ column }) => column?.name === name)
  const measures = computed(() =>
    candidates.value.flatMap(({ column, pair }) => (pair && column ? column.name : [])),
  )

  return {
    dataset,
    networks,
    nameColumn,
    readings,
    measures,
    candidateOf,
    columns,
    ranking,
    rankedColumns,
    strengthOf,
    findColumn,
    publishedBins,
  }
})
