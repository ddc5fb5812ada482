import { agreementWith } from '@core/queries/agreement'
import { groupNodes } from '@core/queries/groups'
import { expect, test } from 'vitest'
import { COMMUNITY, makeDataset, makeRun, range } from './fixtures'

const numeric = (values) => ({ kind: 'numeric', name: 'age', values: Float64Array.from(values) })
const AGE = { by: 'column', column: 'age' }

test('missing values get a group, and nodes left out get none', () => {
  const dataset = makeDataset(5, [], [numeric([7, NaN, 3, 7, 99])])
  const { groups, codes } = groupNodes(dataset, makeRun([1, 1, 2, 2, 0]), AGE)
  expect(groups.map(({ label, size }) => `${label}: ${size}`)).toEqual([
    '3: 1',
    '7: 2',
    'No value: 1',
  ])
  expect([...codes]).toEqual([1, 2, 0, 1, -1])
})

test('of 35 communities the 20 largest keep their colours and the rest are pooled', () => {
  const community = range(35).flatMap((k) => Array(35 - k).fill(k + 1))
  const { groups, codes } = groupNodes(makeDataset(community.length), makeRun(community), COMMUNITY)
  expect(groups[19]).toEqual({ label: '20', size: 16, colour: { index: 19 } })
  expect(groups.slice(20)).toEqual([{ label: '15 others', size: (15 * 16) / 2, colour: 'pooled' }])
  expect([...codes]).toEqual(community.map((k) => Math.min(k - 1, 20)))
})

test('a continuous column is shaded in order, but as a covariate is cut as the run cut it', () => {
  const dataset = makeDataset(60, [], [numeric(range(60))])
  const run = makeRun(Array(60).fill(1), [], {
    netOut: ['age'],
    bins: [{ column: 'age', cuts: [15] }],
  })
  const shaded = groupNodes(dataset, run, AGE).groups
  expect(shaded.map(({ size }) => size)).toEqual(Array(6).fill(10))
  expect(shaded.map(({ colour }) => colour.ramp)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1])
  expect(
    groupNodes(dataset, run, { by: 'covariate', column: 'age' }).groups.map(({ size }) => size),
  ).toEqual([15, 45])
})

test('class years keep their own levels, and the largest get the clearest colours', () => {
  const years = [...range(16).map((i) => 1990 + i), 2008, 2008, 2008, 2009, 2009]
  const run = makeRun(Array(years.length).fill(1))
  const { groups } = groupNodes(makeDataset(years.length, [], [numeric(years)]), run, AGE)
  expect(groups.slice(-2)).toEqual([
    { label: '2008', size: 3, colour: { index: 0 } },
    { label: '2009', size: 2, colour: { index: 1 } },
  ])
})

test('agreement ignores nodes left out and nodes without a value', () => {
  const dataset = makeDataset(6, [], [numeric([5, 5, 8, 8, 5, NaN])])
  const run = { ...makeRun([1, 1, 2, 2, 0, 1]), before: Int32Array.of(1, 2, 1, 2, 0, 1) }
  const { before, after } = agreementWith(dataset, run, 'age')
  expect(after.ari).toBeCloseTo(1)
  // Crossed halves of four nodes: (0 − 2/3) / (2 − 2/3).
  expect(before.ari).toBeCloseTo(-0.5)
})
