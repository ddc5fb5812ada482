import { agreementWith } from '@core/queries/agreement'
import { listedGroups } from '@core/queries/appearance'
import { communityOf, groupNodes } from '@core/queries/groups'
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

test('of 300 communities a legend lists the largest and the named, and a node has its own', () => {
  const run = makeRun(range(300).map((k) => k + 1))
  run.names.communities[149] = 'Choir'
  const { groups, codes } = groupNodes(makeDataset(300), run, COMMUNITY)
  expect(listedGroups(groups).map(({ label }) => label)).toEqual([
    ...range(24).map((k) => String(k + 1)),
    'Choir',
  ])
  expect(groups[codes[250]].label).toMatch(/others$/)
  expect([149, 250].map((node) => communityOf(run, COMMUNITY, node))).toEqual(['Choir', '251'])
  expect(communityOf(run, AGE, 250)).toBeUndefined()
})

test('each of 35 communities has a colour, but in brief all past the 20 largest are pooled', () => {
  const community = range(35).flatMap((k) => Array(35 - k).fill(k + 1))
  const grouped = (how?) =>
    groupNodes(makeDataset(community.length), makeRun(community), COMMUNITY, how)
  expect(grouped().groups.map(({ number }) => number)).toEqual(range(35).map((k) => k + 1))
  const { groups, codes } = grouped({ inBrief: true })
  expect(groups[19]).toEqual(grouped().groups[19])
  expect(groups.slice(20)).toEqual([{ label: '15 others', size: (15 * 16) / 2, colour: 'pooled' }])
  expect([...codes]).toEqual(community.map((k) => Math.min(k - 1, 20)))
})

test('with no run every node is grouped by a column, and communities are refused', () => {
  const dataset = makeDataset(3, [], [numeric([7, NaN, 3])])
  expect([...groupNodes(dataset, null, AGE).codes]).toEqual([1, 2, 0])
  expect(() => groupNodes(dataset, null, COMMUNITY)).toThrow('no communities yet')
})

test('a continuous column is shaded in order, but as a covariate is cut as the run cut it', () => {
  const dataset = makeDataset(60, [], [numeric(range(60))])
  const run = makeRun(Array(60).fill(1), [], {
    netOut: ['age'],
    bins: [{ column: 'age', cuts: [15] }],
  })
  const shaded = groupNodes(dataset, run, AGE).groups
  expect(shaded.map(({ size }) => size)).toEqual(Array(6).fill(10))
  shaded.forEach(({ colour }, rank) => expect(colour.ramp).toBeCloseTo(rank / 5))
  expect(
    groupNodes(dataset, run, { by: 'covariate', column: 'age' }).groups.map(({ size }) => size),
  ).toEqual([15, 45])
})

test('years go along the ramp with large classes far apart, and unknown ones are grey', () => {
  const classes = [2007, 2008, 2009].flatMap((year) => Array(50).fill(year))
  const years = [NaN, 0, ...range(12).map((i) => 1990 + i), ...classes]
  const { groups } = groupNodes(makeDataset(years.length, [], [numeric(years)]), null, AGE)
  expect([groups[0], groups.at(-1)].map(({ colour }) => colour)).toEqual(['missing', 'missing'])
  const places = groups.slice(1, -1).map(({ colour }) => colour.ramp)
  expect(places).toEqual([...places].sort((a, b) => a - b))
  expect(places.at(-1) - places.at(-2)).toBeGreaterThan(0.25)
})

test.each([
  [16, { index: 0 }],
  [40, { family: 0, shade: 0, index: 7 }],
])('%i dormitories are not ordered, and the largest has the clearest colour', (count, colour) => {
  const dorms = [...range(4 * count).map((i) => 100 + (i % count)), 107]
  const dataset = makeDataset(dorms.length, [], [{ ...numeric(dorms), name: 'dorm' }])
  const { groups } = groupNodes(dataset, null, { by: 'column', column: 'dorm' })
  expect(groups).toHaveLength(count)
  expect(groups[7]).toEqual({ label: '107', size: 5, colour })
})

test('agreement ignores nodes left out and nodes without a value', () => {
  const dataset = makeDataset(6, [], [numeric([5, 5, 8, 8, 5, NaN])])
  const run = { ...makeRun([1, 1, 2, 2, 0, 1]), before: Int32Array.of(1, 2, 1, 2, 0, 1) }
  const { before, after } = agreementWith(dataset, run, 'age')
  expect(after.ari).toBeCloseTo(1)
  // Crossed halves of four nodes: (0 − 2/3) / (2 − 2/3).
  expect(before.ari).toBeCloseTo(-0.5)
})
