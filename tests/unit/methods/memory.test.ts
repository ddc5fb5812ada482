import { analyze } from '@core/analysis/analyze'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { eigenpairs } from '@core/linalg/eigensolver'
import { METHODS } from '@core/methods/descriptors'
import { StepMemory } from '@core/methods/memory'
import { analysisOptions } from '@core/methods/options'
import { describe, expect, it, vi } from 'vitest'
import { datasetOf, range } from '../../support/models'

vi.mock('@core/linalg/eigensolver', { spy: true })

/** Three faint blocks, so that a step wrongly recalled shows in the result. Some lack a `y`. */
function network(seed) {
  const random = new Random(seed)
  const nodes = range(150)
  const z = nodes.map(() => random.below(2))
  const y = nodes.map((i) => (i % 20 ? random.below(2) : -1))
  const age = Float64Array.from(nodes, (i) => 20 + 20 * z[i] + 30 * random.next())
  const builder = new GraphBuilder()
  for (const i of nodes) {
    for (let j = 0; j < i; j++) {
      const chance = 0.05 + 0.15 * (i % 3 === j % 3) + 0.1 * (z[i] === z[j])
      if (random.next() < chance) builder.addEdge(i, j, 1 + random.below(9))
    }
  }
  const dataset = datasetOf(builder.build(nodes.length).graph, { z, y, age })
  return { ...dataset, weight: { name: 'calls' } }
}

const dataset = network(1)

const settingsOf = (options) => analysisOptions.parse({ netOut: ['z'], communities: 3, ...options })

function run(options, memory?, on = dataset) {
  const result = analyze(on, settingsOf(options), new Job(), memory)
  return { ...result, summary: { ...result.summary, seconds: 0 } }
}

const freshRuns = new Map()

/** A run that recalls nothing. Many tests compare with the same one. */
function afresh(options) {
  const key = JSON.stringify(settingsOf(options))
  if (!freshRuns.has(key)) freshRuns.set(key, run(options))
  return freshRuns.get(key)
}

function expectAsAfresh(runs) {
  // Large enough that every earlier step is still there to be wrongly recalled.
  const memory = new StepMemory(1000)
  for (const options of runs) {
    expect(run(options, memory), JSON.stringify(options)).toEqual(afresh(options))
  }
}

function eigenproblemsIn(work) {
  vi.mocked(eigenpairs).mockClear()
  work()
  return vi.mocked(eigenpairs).mock.calls.length
}

const byAge = (binning) => ({ netOut: ['age'], bins: [{ column: 'age', ...binning }] })

const CHANGES = {
  count: [2, 4, undefined, 3].map((communities) => ({ communities })),
  covariate: [['y'], ['z', 'y'], ['z']].map((netOut) => ({ netOut })),
  'missing values': [{ netOut: ['y'] }, { netOut: ['y'], missing: 'drop' }],
  bins: [{ quantiles: 2 }, { quantiles: 3 }, { cuts: [40] }, { cuts: [50] }].map(byAge),
  seed: [{ seed: 2 }, { seed: 1 }],
}

describe.each(['auto', 'refined', 'degree-corrected', 'algorithm-2'])('%s', (method) => {
  it.each(Object.keys(CHANGES))(
    'gives the result of a fresh run after a change of %s',
    (change) => {
      expectAsAfresh([{}, ...CHANGES[change]].map((options) => ({ method, ...options })))
    },
  )
})

it.each([
  [0, { method: 'auto' }],
  [0, { method: 'refined' }],
  [0, { method: 'degree-corrected' }],
  [0, { method: 'algorithm-1' }],
  [0, { method: 'algorithm-2', beta: 0.1 }],
  // The estimate of β depends on the count, and so the netted matrix does.
  [1, { method: 'algorithm-2' }],
])('a change of count solves %i eigenproblems for %o', (expected, options) => {
  const memory = new StepMemory()
  expect(eigenproblemsIn(() => run(options, memory))).toBeGreaterThan(expected)
  for (const communities of [2, 4]) {
    expect(eigenproblemsIn(() => run({ ...options, communities }, memory))).toBe(expected)
  }
})

it('gives the result of a fresh run after a change of method', () => {
  expectAsAfresh(Object.keys(METHODS).map((method) => ({ method })))
})

it.each(['auto', 'degree-corrected'])('%s does so after a change of weight', (method) => {
  const weighted = ['raw', 'log', 'rank'].map((weightScale) => ({ weight: 'calls', weightScale }))
  expectAsAfresh([{}, ...weighted, {}].map((options) => ({ method, ...options })))
})

it.each(Object.keys(METHODS))(
  '%s draws the same whatever a column or level is called',
  (method) => {
    const [z, ...others] = dataset.columns
    const renamed = { ...dataset, columns: [{ ...z, name: 'hall', levels: ['a', 'b'] }, ...others] }
    const drawn = ({ community, before, confidence, embeddings }) => ({
      community,
      before,
      confidence,
      embeddings,
    })
    expect(drawn(run({ method, netOut: ['hall'] }, undefined, renamed))).toEqual(
      drawn(afresh({ method })),
    )
  },
)

it('keeps steps apart by their key, and seeds them by their name alone', () => {
  const step = new StepMemory().stepsFor(dataset, analysisOptions.parse({}))
  const first = Random.named(1, 'step').next()
  const results = ['a', 'b'].map((key) => step('step', (random) => [key, random.next()], key))
  expect(results).toEqual([
    ['a', first],
    ['b', first],
  ])
})

it('recalls nothing from another network', () => {
  const [memory, other] = [new StepMemory(), network(2)]
  run({}, memory)
  expect(run({}, memory, other)).toEqual(run({}, undefined, other))
})

it('forgets the step unused for longest', () => {
  const step = new StepMemory(2).stepsFor(dataset, analysisOptions.parse({}))
  const computed = []
  for (const name of 'abacab') step(name, () => computed.push(name))
  expect(computed.join('')).toBe('abcb')
})
