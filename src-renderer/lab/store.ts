import {
  PRESETS,
  simulationSettings,
  sweepSettings,
  SWEPT,
  type PresetName,
  type SweepPoint,
  type SweepSettings,
} from '@core/theory/lab'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { z } from 'zod'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'
import { FIELDS, parseField, parseList, textsOf, type FieldName } from './fields'

export interface SweepResult {
  plan: SweepSettings
  /** The true effect, unless it is what varies. */
  beta: number
  caption: string
  points: SweepPoint[]
}

export const useLab = defineStore('lab', () => {
  const host = useHost()
  const jobs = useJobs()
  const first = simulationSettings.parse({ nodes: 400 })
  const model = ref(first.model)
  const texts = ref(textsOf(first))
  const plan = reactive({
    sweep: 'beta' as SweepSettings['sweep'],
    values: '0.05, 0.1, 0.2, 0.3',
    trials: '20',
  })
  const sliders = reactive({ p: 0.3, b: 0.1, communities: 4 })
  const result = shallowRef<SweepResult | null>(null)

  const fields = computed(() =>
    (Object.keys(FIELDS) as FieldName[])
      .filter((name) => FIELDS[name].models?.includes(model.value) ?? true)
      .map((name) => ({ name, ...FIELDS[name], ...parseField(name, texts.value[name]) })),
  )
  /** Null while something typed is invalid. */
  const settings = computed(() => {
    if (fields.value.some(({ error }) => error)) return null
    return simulationSettings.parse({
      model: model.value,
      ...Object.fromEntries(fields.value.map(({ name, value }) => [name, value])),
    })
  })
  const sweepable = computed(() =>
    fields.value.filter(({ name }) => SWEPT.some((swept) => swept === name)),
  )
  const sweep = computed(() => {
    if (!sweepable.value.some(({ name }) => name === plan.sweep)) return null
    return (
      sweepSettings.safeParse({
        sweep: plan.sweep,
        values: parseList(plan.values),
        trials: Number(plan.trials),
      }).data ?? null
    )
  })

  function load(
    input: z.input<typeof simulationSettings>,
    swept: SweepSettings['sweep'],
    values: number[],
  ) {
    const loaded = simulationSettings.parse(input)
    model.value = loaded.model
    texts.value = textsOf(loaded)
    Object.assign(plan, { sweep: swept, values: values.join(', ') })
  }

  const typed = () => JSON.stringify([model.value, texts.value, plan.sweep, plan.values])
  const lastPreset = ref({ name: '', typed: '' })
  /** The name of the figure that the fields stand for, until one of them is changed. */
  const preset = computed({
    get: () => (lastPreset.value.typed === typed() ? lastPreset.value.name : ''),
    set(name) {
      const chosen = PRESETS[name as PresetName]
      if (chosen) load(chosen.settings, chosen.sweep, chosen.values)
      lastPreset.value = { name, typed: typed() }
    },
  })

  const runSweep = () =>
    jobs.attempt(async () => {
      if (!settings.value || !sweep.value) return
      const request = { settings: settings.value, plan: sweep.value }
      const fixed = fields.value
        .filter(({ name, value }) => name !== plan.sweep && value)
        .map(({ name }) => `${name === 'beta' ? 'β' : name} ${texts.value[name]}`)
      const caption = `Mean ± standard error of ${request.plan.trials} simulated networks; ${model.value}, ${fixed.join(', ')}.`
      result.value = {
        plan: request.plan,
        beta: request.settings.beta,
        caption,
        points: await jobs.run('Sweeping', 'sweep', request),
      }
    })

  const saveDraw = () =>
    jobs.attempt(async () => {
      const drawn = settings.value
      const saved =
        drawn &&
        (await host.save('simulated-network.zip', (file) =>
          jobs.run('Saving', 'saveSimulation', { settings: drawn, file }),
        ))
      if (saved) jobs.notice = `Saved ${saved}.`
    })

  return {
    model,
    texts,
    plan,
    sliders,
    result,
    fields,
    settings,
    sweepable,
    sweep,
    load,
    preset,
    runSweep,
    saveDraw,
  }
})
