import { NetoutError } from '@core/base/errors'
import { analysisOptions } from '@core/methods/options'
import { createPinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp, nextTick, ref } from 'vue'
import { useData } from '../../../src-renderer/state/data'
import { HOST } from '../../../src-renderer/engine/host'
import { useJobs } from '../../../src-renderer/engine/jobs'
import { useQuery } from '../../../src-renderer/engine/useQuery'
import { useSavedState } from '../../../src-renderer/project/useSavedState'
import { useRuns } from '../../../src-renderer/state/runs'
import { FIELDS } from '../../../src-renderer/state/fields'
import { useSettings } from '../../../src-renderer/state/settings'
import { useActions } from '../../../src-renderer/state/actions'

/** A window whose engine answers only when the test says so. */
function start(use, desktop?) {
  const calls = []
  const call = (name, input, options) =>
    new Promise((resolve, reject) => calls.push({ name, input, options, resolve, reject }))
  const app = createApp({}).provide(HOST, { call, desktop }).use(createPinia())
  return { calls, ...app.runWithContext(use) }
}

const settle = () => new Promise((resolve) => setImmediate(resolve))
const DATASET = { name: 'pupils', columns: [{ name: 'age', kind: 'numeric', levels: 40 }] }

test('a slow earlier reply never replaces a newer one', async () => {
  const column = ref('first')
  const { calls, answer, pending } = start(() =>
    useQuery('levels', () => ({ column: column.value })),
  )
  column.value = 'second'
  await nextTick()
  calls[1].resolve('new')
  await settle()
  calls[0].resolve('old')
  await settle()
  expect([answer.value, pending.value]).toEqual(['new', false])
})

test('a failed open keeps the data and shows the problem', async () => {
  const { calls, actions, data, jobs } = start(() => ({
    actions: useActions(),
    data: useData(),
    jobs: useJobs(),
  }))
  data.dataset = DATASET
  const opening = actions.open({ chosen: [{ token: 't', name: 'bad.csv' }] })
  await settle()
  calls.shift().resolve(null) // It is no project.
  await settle()
  const problem = { kind: 'input', reason: 'Broken.', file: 'bad.csv', line: 3 }
  calls[0].resolve([{ name: 'bad.csv', role: 'network', size: 9, doubts: [], problem: null }])
  await settle()
  calls[1].reject(new NetoutError(problem))
  await opening
  expect([data.dataset, jobs.problem, jobs.busy]).toEqual([DATASET, problem, false])
})

test('a second job is refused while one runs, and cancelling is no error', async () => {
  const { calls, actions, jobs } = start(() => ({ actions: useActions(), jobs: useJobs() }))
  const running = actions.run()
  await actions.run()
  expect(calls).toHaveLength(1)
  jobs.cancel()
  expect(calls[0].options.signal.aborted).toBe(true)
  calls[0].reject(new NetoutError({ kind: 'cancelled', reason: 'Cancelled.' }))
  await running
  expect([jobs.problem, jobs.busy]).toEqual([null, false])
})

test('a run that ends as it is cancelled is kept, and the next one takes its place', async () => {
  const { calls, actions, jobs, runs } = start(() => ({
    actions: useActions(),
    jobs: useJobs(),
    runs: useRuns(),
  }))
  const first = actions.run()
  jobs.cancel()
  await actions.run()
  expect(calls).toHaveLength(1)
  calls[0].resolve({ id: 1 })
  await first

  const second = actions.run()
  calls[0].options.onProgress({ stage: 'Of the first run', fraction: 0.9 })
  expect(jobs.progress).toEqual({ stage: 'Analysing', fraction: 0 })
  calls[1].resolve({ id: 2 })
  await second
  expect([runs.records.map(({ id }) => id), runs.current.id]).toEqual([[1, 2], 2])
})

test('a finished run is guarded before a busy engine says that it is unsaved', async () => {
  vi.stubGlobal('document', {})
  onTestFinished(() => void vi.unstubAllGlobals())
  const desktop = { setUnsaved: vi.fn(), quit: vi.fn() }
  const { actions, data, runs } = start(() => {
    useSavedState()
    return { actions: useActions(), data: useData(), runs: useRuns() }
  }, desktop)

  // A project opens with its runs, and those are saved.
  runs.load([{ id: 1 }])
  data.dataset = DATASET
  await nextTick()
  expect(desktop.setUnsaved).toHaveBeenLastCalledWith(false)

  runs.add({ id: 2 })
  await nextTick()
  expect(desktop.setUnsaved).toHaveBeenLastCalledWith(true)
  void actions.quit()
  await settle()
  expect(desktop.quit).not.toHaveBeenCalled()
})

test('every option of the schema has a control', () => {
  const controlled = [
    'netOut',
    'netOutDistance',
    'netOutPlace',
    'netOutLinks',
    'directed',
    'bins',
    'method',
    'weight',
    'weightScale',
    'outcome',
    'outcomeAs',
    ...FIELDS.map(({ name }) => name),
  ]
  expect(controlled.sort()).toEqual(Object.keys(analysisOptions.shape).sort())
})

test('settings give back the options they were loaded from', () => {
  const { settings } = start(() => ({ settings: useSettings() }))
  const input = {
    netOut: ['age', 'sex', 'height'],
    method: 'algorithm-2',
    weight: 'calls',
    weightScale: 'log',
    outcome: 'score',
    outcomeAs: 'categories',
    bins: [
      { column: 'age', cuts: [-1.5, 15] },
      { column: 'height', quantiles: 3 },
    ],
    blocks: [4, 6],
    beta: -0.05,
    seed: 0,
  }
  settings.load(input)
  expect(settings.options).toEqual(analysisOptions.parse(input))
})

test.each([
  { netOut: ['sex'], netOutDistance: ['x', 'y'], netOutLinks: 'kin.csv', directed: true },
  { netOutPlace: ['lat', 'lon'] },
])('%j is loaded and given back, and stops a method that cannot take it', (input) => {
  const { settings } = start(() => ({ settings: useSettings() }))
  settings.load(input)
  expect([settings.options, settings.obstacle]).toEqual([analysisOptions.parse(input), null])
  settings.method = 'refined'
  expect(settings.refusal).toContain('“Refined block model” cannot')
  expect(settings.obstacle).toBe('Choose another method.')
})

test('half a place stops the run', () => {
  const { settings } = start(() => ({ settings: useSettings() }))
  settings.distance = { columns: ['', 'lon'], globe: true }
  expect(settings.options).toBeNull()
  expect(settings.obstacle).toContain('columns of the distance')
})

test('a setting that the method does not use is kept, but neither sent nor in the way', () => {
  const { settings } = start(() => ({ settings: useSettings() }))
  settings.load({ method: 'algorithm-2', communities: 3 })
  settings.texts.blocks = 'six'
  settings.method = 'leiden'
  expect(settings.options).toEqual(analysisOptions.parse({ method: 'leiden' }))
  settings.method = 'auto'
  expect(settings.options.communities).toBe(3)
})

test.each([
  ['communities', '2.5', 'Enter a whole number.'],
  ['communities', '0', 'Enter at least 1.'],
  ['blocks', '4, six', 'Enter whole numbers, separated by commas.'],
  ['beta', 'large', 'Enter sa, wa, or a number from −1 to 1.'],
])('%s = %s stops the run and says why', (name, text, error) => {
  const { settings } = start(() => ({ settings: useSettings() }))
  settings.method = 'algorithm-2'
  settings.texts[name] = text
  expect(settings.fields.find(({ field }) => field.name === name).error).toBe(error)
  expect(settings.options).toBeNull()
  expect(settings.obstacle).toContain('under Advanced')
})
