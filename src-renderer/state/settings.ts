import { METHODS, reads } from '@core/methods/descriptors'
import {
  analysisOptions,
  DEFAULT_OPTIONS,
  type AnalysisInput,
  type AnalysisOptions,
} from '@core/methods/options'
import {
  distanceIn,
  distanceOptions,
  isSameDistance,
  type PairSetting,
} from '@core/queries/pair-setting'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { useData } from './data'
import { draftFor, parseBinning, restoreDraft, type CovariateDraft } from './covariate'
import { isUnfinished, parseDistance, type DistanceDraft } from './distance'
import { defaultText, FIELDS, parseField } from './fields'
import { methodRefusal } from './methods'

/** The next run's settings, kept as typed so that a half-written value is never lost or misread. */
export const useSettings = defineStore('settings', () => {
  const data = useData()
  const covariates = ref<CovariateDraft[]>([])
  const distance = shallowRef<DistanceDraft>(null)
  /** The second network's name; empty for none. */
  const network = ref('')
  const directed = ref(false)
  const method = ref(DEFAULT_OPTIONS.method)
  /** Column names; empty for none. */
  const weight = ref('')
  const outcome = ref('')
  const outcomeAs = ref<NonNullable<AnalysisOptions['outcomeAs']>>('numbers')
  const weightScale = ref(DEFAULT_OPTIONS.weightScale)
  const texts = ref<Record<string, string>>({})

  const netOut = computed(() => covariates.value.map(({ column }) => column))
  const binnings = computed(() => covariates.value.map(parseBinning))

  /** The advanced fields that the method uses. The others keep their text but have no say. */
  const fields = computed(() =>
    FIELDS.filter(({ name }) => reads(method.value, name)).map((field) => ({
      field,
      ...parseField(field, texts.value[field.name] ?? ''),
    })),
  )

  /** Null while something typed is invalid. */
  const options = computed<AnalysisOptions | null>(() => {
    if ([...binnings.value, ...fields.value].some(({ error }) => error)) return null
    if (isUnfinished(distance.value)) return null
    return analysisOptions.parse({
      ...Object.fromEntries(fields.value.map(({ field, value }) => [field.name, value])),
      netOut: netOut.value,
      ...distanceOptions(parseDistance(distance.value)),
      netOutLinks: network.value || undefined,
      directed: directed.value || undefined,
      bins: binnings.value.flatMap(({ value }) => value ?? []),
      method: method.value,
      weight: weight.value || undefined,
      weightScale: weight.value ? weightScale.value : undefined,
      outcome: outcome.value || undefined,
      outcomeAs: outcome.value && outcomeAs.value === 'categories' ? outcomeAs.value : undefined,
    })
  })

  /** Why the method cannot take what is to be netted out, or the direction. */
  const refusal = computed(() => options.value && methodRefusal(options.value))

  /** Why a run cannot start, as a next step. */
  const obstacle = computed(() => {
    const uncut = covariates.value.find((draft) => parseBinning(draft).error)
    if (uncut) return `Say how to cut ${uncut.column} first.`
    const refused = covariates.value.find((draft) => draft.refused)
    if (refused) return `Replace ${refused.column}, or cut it differently.`
    if (isUnfinished(distance.value)) return 'Choose the columns of the distance first.'
    const netted = [...netOut.value, ...(parseDistance(distance.value)?.columns ?? [])]
    if (netted.includes(outcome.value)) return 'Choose an outcome that is not a covariate.'
    if (refusal.value) return 'Choose another method.'
    const invalid = fields.value.find(({ error }) => error)
    return invalid ? `Correct “${invalid.field.label}” under Advanced.` : null
  })

  /** Puts a column at `index` among the covariates; an empty name removes the one there. */
  function chooseCovariate(index: number, name: string) {
    const column = data.findColumn(name)
    const candidate = data.candidateOf(name)
    const published = candidate?.reading === 'codes' ? undefined : data.publishedBins(name)?.binning
    const strength = candidate?.column ?? data.strengthOf(name)
    covariates.value.splice(index, 1, ...(column ? [draftFor(column, published, strength)] : []))
  }

  function toggleCovariate(name: string) {
    const index = netOut.value.indexOf(name)
    if (index < 0) chooseCovariate(covariates.value.length, name)
    else chooseCovariate(index, '')
  }

  /** Makes a column the only covariate, and clears whatever would stop it being netted out. */
  function netOutOnly(name: string) {
    covariates.value = covariates.value.filter(
      (draft) => draft.column === name && !draft.refused && !parseBinning(draft).error,
    )
    if (!covariates.value.length) chooseCovariate(0, name)
    if (outcome.value === name) outcome.value = ''
    distance.value = null
    network.value = ''
    takeAbleMethod()
  }

  function takeAbleMethod() {
    if (!METHODS[method.value].netsOut || refusal.value) method.value = DEFAULT_OPTIONS.method
  }

  const hasPair = (pair: PairSetting) =>
    'network' in pair
      ? network.value === pair.network
      : isSameDistance(parseDistance(distance.value), pair.distance)

  /** A run takes one distance and one second network, so each displaces the one before. */
  function setPair(pair: PairSetting, chosen: boolean) {
    if ('network' in pair) network.value = chosen ? pair.network : ''
    else distance.value = chosen ? pair.distance : null
  }

  /** As `netOutOnly`, for a distance or a second network. */
  function netOutPairOnly(pair: PairSetting) {
    covariates.value = []
    distance.value = null
    network.value = ''
    setPair(pair, true)
    if ('distance' in pair && pair.distance.columns.includes(outcome.value)) outcome.value = ''
    takeAbleMethod()
  }

  function load(input: AnalysisInput) {
    const loaded = analysisOptions.parse(input)
    covariates.value = loaded.netOut.map((column) => restoreDraft(column, loaded.bins))
    distance.value = distanceIn(loaded)
    network.value = loaded.netOutLinks ?? ''
    directed.value = loaded.directed ?? false
    method.value = loaded.method
    weight.value = loaded.weight ?? ''
    weightScale.value = loaded.weightScale
    outcome.value = loaded.outcome ?? ''
    outcomeAs.value = loaded.outcomeAs ?? 'numbers'
    texts.value = Object.fromEntries(
      FIELDS.map(({ name }) => [name, [loaded[name] ?? []].flat().join(', ')]),
    )
  }

  function resetAdvanced() {
    texts.value = Object.fromEntries(FIELDS.map((field) => [field.name, defaultText(field)]))
  }

  resetAdvanced()
  return {
    covariates,
    netOut,
    distance,
    network,
    directed,
    method,
    weight,
    weightScale,
    outcome,
    outcomeAs,
    texts,
    fields,
    options,
    refusal,
    obstacle,
    chooseCovariate,
    toggleCovariate,
    netOutOnly,
    hasPair,
    setPair,
    netOutPairOnly,
    takeAbleMethod,
    load,
    resetAdvanced,
  }
})
