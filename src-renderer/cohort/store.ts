import type { FileRef } from '@core/api/requests/define'
import type { SharedSettings } from '@core/api/requests/reading'
import type { CohortMember, CohortSettings } from '@core/cohort/cohort'
import type { CohortOverview } from '@core/cohort/survey'
import type { FileSettings } from '@core/graph/file-settings'
import { analysisOptions } from '@core/methods/options'
import { distanceOptions } from '@core/queries/pair-setting'
import { defineStore } from 'pinia'
import { computed, reactive, shallowRef } from 'vue'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { useData } from '../state/data'
import { isUnfinished, parseDistance, type DistanceDraft } from '../state/distance'
import { methodRefusal } from '../state/methods'
import { useSettings } from '../state/settings'
import { readingLike } from './reading'

export interface CohortInputs {
  files: FileRef[]
  tables: FileRef[]
  /** A second network that all share. */
  second?: FileRef
}

export interface CohortResult {
  settings: CohortSettings
  reading: SharedSettings
  members: CohortMember[]
}

export const useCohort = defineStore('cohort', () => {
  const host = useHost()
  const jobs = useJobs()
  const data = useData()
  const workbench = useSettings()
  const inputs = shallowRef<CohortInputs | null>(null)
  const overview = shallowRef<CohortOverview | null>(null)
  const folder = shallowRef<FileRef | null>(null)
  const result = shallowRef<CohortResult | null>(null)
  const form = reactive({
    study: 'one' as 'one' | 'both' | 'workbench',
    first: '',
    second: '',
    method: analysisOptions.parse({}).method,
    communities: '',
    weighting: '',
    distance: null as DistanceDraft,
    directed: false,
  })

  const ownReading = shallowRef<SharedSettings>({ network: {}, tables: {} })
  const reading = computed(() =>
    form.study === 'workbench' && data.dataset
      ? readingLike(data.dataset.report)
      : ownReading.value,
  )

  /** Null until the form is complete. */
  const drafted = computed((): CohortSettings | null => {
    const netOutLinks = inputs.value?.second?.name
    const { study, first, second, method, communities, weighting } = form
    if (study === 'workbench') {
      return (
        workbench.options && {
          options: {
            ...workbench.options,
            outcome: undefined,
            ...(netOutLinks && { netOutLinks }),
          },
        }
      )
    }
    if (isUnfinished(form.distance)) return null
    const weights = weighting
      ? { weight: overview.value?.weight ?? undefined, weightScale: weighting }
      : {}
    const single =
      study === 'one' ? { netOut: first ? [first] : [], truth: second || undefined } : {}
    const options = analysisOptions.safeParse({
      method,
      communities: communities ? Number(communities) : undefined,
      ...weights,
      ...single,
      ...distanceOptions(parseDistance(form.distance)),
      netOutLinks,
      directed: form.directed || undefined,
    }).data
    if (!options || study === 'one') return options ? { options } : null
    return first && second && first !== second ? { options, labels: [first, second] } : null
  })

  const refusal = computed(() => {
    const options = drafted.value?.options
    if (options?.netOutLinks && !inputs.value?.second) {
      return `These settings net out ${options.netOutLinks}. Choose it above as the shared second network.`
    }
    return options && methodRefusal(options)
  })
  const settings = computed(() => (refusal.value ? null : drafted.value))

  async function survey(chosen: CohortInputs) {
    overview.value = await jobs.run('Looking at the folder', 'surveyCohort', {
      ...chosen,
      reading: reading.value,
    })
    inputs.value = chosen
    result.value = null
    const names = overview.value.columns.map(({ name }) => name)
    for (const side of ['first', 'second'] as const) {
      if (!names.includes(form[side])) form[side] = ''
    }
    if (form.distance?.columns.some((name) => !names.includes(name))) form.distance = null
  }

  const begin = (choose: () => Promise<FileRef[]>) =>
    jobs.attempt(async () => {
      const files = await choose()
      if (files.length === 0) return
      await survey({ files, tables: [] })
      folder.value = null
    })

  const chooseNetworks = (dropped?: DataTransfer) =>
    begin(() => (dropped ? host.adoptDropped(dropped) : host.chooseFolder()))

  const chooseStack = () => begin(() => host.chooseFiles())

  const chooseTables = () =>
    jobs.attempt(async () => {
      const tables = await host.chooseFiles()
      if (inputs.value && tables.length > 0) await survey({ ...inputs.value, tables })
    })

  const chooseSecond = (wanted: boolean) =>
    jobs.attempt(async () => {
      const [second] = wanted ? await host.chooseFiles() : []
      if (inputs.value && (second || !wanted)) await survey({ ...inputs.value, second })
    })

  /** How the files are read decides which are networks, and what columns they have. */
  function correct(change: FileSettings) {
    const { network, tables } = ownReading.value
    ownReading.value = { network: { ...network, ...change }, tables }
    return jobs.attempt(async () => inputs.value && survey(inputs.value))
  }

  function setMissingCodes(codes?: string[]) {
    const missingCodes = codes && [{ codes }]
    const { network } = ownReading.value
    ownReading.value = { network: { ...network, missingCodes }, tables: { missingCodes } }
  }

  const chooseFolder = async () =>
    (folder.value = (await host.chooseResultsFolder()) ?? folder.value)

  const run = () =>
    jobs.attempt(async () => {
      const chosen = settings.value
      const results = folder.value ?? (await chooseFolder())
      if (!inputs.value || !chosen || !results) return
      const study = { settings: chosen, reading: reading.value }
      const input = { ...inputs.value, ...study, folder: results }
      result.value = { ...study, members: await jobs.run('Analysing', 'runCohort', input) }
    }, 'Cancelled. The finished networks are kept; run the batch again to go on.')

  const download = () =>
    jobs.attempt(() =>
      host.save('cohort-results.zip', (file) =>
        jobs.run('Packing', 'zipFolder', { folder: folder.value!, file }),
      ),
    )

  return {
    inputs,
    overview,
    folder,
    result,
    form,
    ownReading,
    correct,
    setMissingCodes,
    settings,
    refusal,
    chooseNetworks,
    chooseStack,
    chooseSecond,
    chooseTables,
    chooseFolder,
    run,
    download,
  }
})
