import { flowBetween } from '@core/queries/flow'
import { majorities } from '@core/queries/matches'
import { predictedMeans } from '@core/queries/predicted-means'
import { runFinding } from '@core/wording/run-finding'
import { expect, test } from 'vitest'
import { makeDataset, makeRun, range } from '../queries/fixtures'

// 24 nodes in a full cross of dorm, year and coin.
const nodes = range(24)
const dorm = nodes.map((i) => i % 2)
const year = nodes.map((i) => (i >> 1) % 2)
const coin = nodes.map((i) => (i >> 2) % 2)
const numbers = (name, values) => ({ kind: 'numeric', name, values: Float64Array.from(values) })
const campus = (columns) => ({
  ...makeDataset(
    24,
    [],
    Object.entries(columns).map(([name, values]) => numbers(name, values)),
  ),
  report: { network: null, tables: [] },
})

function nettedRun() {
  const run = makeRun(
    year.map((y) => y + 1),
    [],
    { netOut: ['dorm'] },
  )
  run.before = Int32Array.from(dorm, (d) => d + 1)
  run.names = { run: '', communities: ['Seniors'] }
  Object.assign(run.summary, {
    method: 'degree-corrected',
    covariate: { name: 'dorm' },
    before: { sizes: [12, 12], followsCovariate: { ari: 1 } },
    after: { sizes: [12, 12], followsCovariate: { ari: 0 } },
    effects: [],
    beta: null,
    warnings: [],
  })
  return run
}

test('the finding names the column that appears', () => {
  const finding = runFinding(campus({ dorm, coin, year: year.map((y) => 2008 + y) }), nettedRun())
  expect(finding.headline).toBe('Netting out dorm reveals 2 communities that closely match year')
  // Two crossed halvings of n nodes have an adjusted Rand index of −1 / (n − 2).
  expect(finding.match).toEqual({ column: 'year', after: 1, before: expect.closeTo(-1 / 22, 12) })
  expect(finding.facts).toEqual([
    'Before netting out, the 2 communities closely followed dorm; the new ones barely follow it.',
    'Seniors is 100% year 2008, and Community 2 is 100% year 2009.',
    'Each community has 12 nodes.',
  ])
  expect(finding.sentences).toContain('Seniors is 100% year 2008; Community 2 is 100% year 2009.')
})

test('it says so when nothing matches, and trusts no column known for only a few', () => {
  const rare = year.map((y, i) => (i < 4 ? y : NaN))
  const finding = runFinding(campus({ dorm, coin, rare, hall: dorm }), nettedRun())
  expect(finding.match).toBeNull()
  expect(finding.headline).toBe('Netting out dorm reveals 2 communities')
  expect(finding.sentences.at(-1)).toMatch(
    /match none of the other columns.*was hall \(ARI.1\.00\)/,
  )
})

test('the flow crosses the partitions, and says what each group mostly is', () => {
  const { before, after, bands } = flowBetween(campus({ dorm, year }), nettedRun())
  expect(bands.map(({ size }) => size)).toEqual([6, 6, 6, 6])
  expect(before[1]).toMatchObject({ label: '2', mostly: 'dorm 1' })
  expect(after[0]).toMatchObject({ label: 'Seniors', mostly: 'year 0' })
})

test('the flow pools small groups and loses no analysed node', () => {
  const run = { ...makeRun([...new Array(300).fill(1), 2, 3, 4, 0]), names: { communities: [] } }
  const { after, bands } = flowBetween(makeDataset(304), run)
  expect(after[1]).toMatchObject({ number: null, label: '3 others', size: 3 })
  expect(bands).toEqual([
    { from: 0, to: 0, size: 300 },
    { from: 1, to: 1, size: 3 },
  ])
})

test('the covariate alone predicts the mean of the members’ level means', () => {
  // The levels' means are 2 and 20.
  const columns = [numbers('z', [0, 0, 0, 1, 1, 1]), numbers('y', [1, 2, 3, 10, 30, NaN])]
  const run = makeRun([1, 1, 2, 1, 2, 2], [], { netOut: ['z'] })
  Object.assign(run.summary, { covariate: {}, outcome: { kind: 'numeric', column: 'y' } })
  expect(predictedMeans(makeDataset(6, [], columns), run)).toEqual([8, 11])
})

test('a level that is as common everywhere describes no group', () => {
  const codes = Int32Array.from([0, 0, 0, 1, 0, 0, 0, 1])
  const halves = Int32Array.from([1, 1, 1, 1, 2, 2, 2, 2])
  expect(majorities(halves, 2, { name: 'x', levels: ['a', 'b'], codes })).toEqual([null, null])
})
