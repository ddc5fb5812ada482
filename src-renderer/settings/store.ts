import { analysisOptions, type AnalysisInput, type AnalysisOptions } from '@core/api/options'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useData } from '../data/store'
import { useQuery } from '../engine/useQuery'
import { draftFor, parseBinning, restoreDraft, type CovariateDraft } from './covariate'
import { defaultText, FIELDS, parseField } from './fields'

/** The next run's settings, kept as typed so that a half-written value is never lost or misread. */
export const useSettings = defineStore('settings', () => {
  const data = useData()
  const covariate = ref<CovariateDraft | null>(null)
  const texts = ref<Record<string, string>>({})

  const binning = computed(() =>
    covariate.value ? parseBinning(covariate.value) : { value: undefined },
  )
  const fields = computed(() =>
    FIELDS.map((field) => ({ field, ...parseField(field, texts.value[field.name] ?? '') })),
  )

  const { answer: levels, problem: levelsProblem } = useQuery('levels', () =>
    data.dataset && covariate.value && !binning.value.error
      ? { column: covariate.value.column, binning: binning.value.value }
      : null,
  )

  /** Null while something typed is invalid. */
  const options = computed<AnalysisOptions | null>(() => {
    if (binning.value.error || fields.value.some(({ error }) => error)) return null
    return analysisOptions.parse({
      ...Object.fromEntries(fields.value.map(({ field, value }) => [field.name, value])),
      netOut: covariate.value ? [covariate.value.column] : [],
      bins: binning.value.value ? [binning.value.value] : [],
    })
  })

  /** Why a run cannot start, as a next step. */
  const obstacle = computed(() => {
    if (binning.value.error) return 'Say how to cut the column first.'
    if (levels.value?.objection || levelsProblem.value)
      return 'Choose another covariate, or cut it differently.'
    const invalid = fields.value.find(({ error }) => error)
    return invalid ? `Correct “${invalid.field.label}” under Advanced.` : null
  })

  function chooseCovariate(name: string) {
    const column = data.findColumn(name)
    covariate.value = column ? draftFor(column) : null
  }

  function load(input: AnalysisInput) {
    const loaded = analysisOptions.parse(input)
    const [column] = loaded.netOut
    covariate.value = column === undefined ? null : restoreDraft(column, loaded.bins)
    texts.value = Object.fromEntries(
      FIELDS.map(({ name }) => [name, [loaded[name] ?? []].flat().join(', ')]),
    )
  }

  function resetAdvanced() {
    texts.value = Object.fromEntries(FIELDS.map((field) => [field.name, defaultText(field)]))
  }

  resetAdvanced()
  return {
    covariate,
    texts,
    binning,
    fields,
    levels,
    levelsProblem,
    options,
    obstacle,
    chooseCovariate,
    load,
    resetAdvanced,
  }
})
