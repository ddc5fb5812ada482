import { Random } from '@core/base/random'
import { GraphBuilder, graphFromEdges } from '@core/graph/builder'
import { rankCandidates } from '@core/queries/candidates'
import { rankAttributes } from '@core/queries/attribute-ranking'
import { findCoordinates } from '@core/queries/coordinates'
import { pairStrength } from '@core/queries/pair-strength'
import { describeCandidates } from '@core/wording/ranking'
import { expect, test } from 'vitest'
import { makeDataset, range } from './fixtures'

const numbers = (name, values) => ({ kind: 'numeric', name, values: Float64Array.from(values) })
const ring = (n) => range(n).map((i): [number, number] => [i, (i + 1) % n])
const difference = (dataset, name) =>
  pairStrength(dataset, { distance: { columns: [name], globe: false } })

test.each([
  [['z', 'age', 'X', 'y'], [['X', 'y', 'z']]],
  [
    ['mni_x', 'mni_y', 'centroidX', 'centroidY', 'pos_z'],
    [
      ['mni_x', 'mni_y'],
      ['centroidX', 'centroidY'],
    ],
  ],
  [['x', 'z', 'sex', 'party'], []],
  [['home_lng', 'home_lat', 'latency'], [['home_lat', 'home_lng']]],
])('among %j the coordinates are %j', (names, sets) => {
  const found = findCoordinates(names.map((name) => ({ name, range: { min: 0, max: 9 } })))
  expect(found.map(({ columns }) => columns)).toEqual(sets)
})

test('a latitude must be in range to be taken for one', () => {
  const upTo = (max) =>
    findCoordinates(['lat', 'lon'].map((name) => ({ name, range: { min: 0, max } })))
  expect(upTo(90)).toEqual([{ columns: ['lat', 'lon'], globe: true }])
  expect(upTo(91)).toEqual([])
})

test('on a column of two values, the score of a distance is the assortativity', () => {
  // Arcs of 4: three links in four stay within a value, against one in two by chance.
  const side = numbers(
    'side',
    range(800).map((i) => (i >> 2) % 2),
  )
  expect(difference(makeDataset(800, ring(800), [side]), 'side').mixing.assortativity).toBeCloseTo(
    0.5,
    1,
  )
})

test('links of length t on the unit line score 2(1 − t)² − 1, and noise scores 0', () => {
  // Nodes lie evenly; each is linked a quarter along, or three quarters back.
  const random = new Random(3)
  const dataset = makeDataset(
    2000,
    range(2000).map((i) => [i, (i + 500) % 2000]),
    [
      numbers('at', range(2000)),
      numbers(
        'noise',
        range(2000).map((i) => (i < 7 ? NaN : random.next())),
      ),
    ],
  )
  const score = (t) => 2 * (1 - t) ** 2 - 1
  const { mixing } = difference(dataset, 'at')
  expect(Math.abs(mixing.assortativity - (0.75 * score(0.25) + 0.25 * score(0.75)))).toBeLessThan(
    0.02,
  )
  expect(mixing.typical).toBe(500)
  const noise = difference(dataset, 'noise')
  expect(Math.abs(noise.mixing.assortativity)).toBeLessThan(0.04)
  expect(noise.missing).toBe(7)
})

test('London is 344 km from Paris', () => {
  const dataset = makeDataset(
    2,
    [[0, 1]],
    [numbers('lat', [51.5074, 48.8566]), numbers('lon', [-0.1278, 2.3522])],
  )
  expect(rankAttributes(dataset).pairs[0].mixing.typical).toBeCloseTo(343.6, 0)
})

test('a second network is ranked by the share of links that it holds', () => {
  const kin = graphFromEdges(1000, ring(1000).slice(0, 600))
  const ranking = rankAttributes({
    ...makeDataset(1000, ring(1000)),
    otherNetworks: [{ name: 'kin.csv', graph: kin }],
  })
  expect(ranking.pairs[0].mixing.assortativity).toBeCloseTo(0.6, 2)
  expect(describeCandidates(ranking, rankCandidates(ranking))).toBe(
    'Being linked in kin.csv shapes this network: 60% of links are also in kin.csv, where chance would give <1%.',
  )
})

test('a measure is ranked by its difference and a code by its levels, until overruled', () => {
  const nodes = range(400)
  const random = new Random(1)
  const ranking = rankAttributes(
    makeDataset(400, ring(400), [
      ...['x', 'y'].map((name) =>
        numbers(
          name,
          nodes.map(() => random.next()),
        ),
      ),
      numbers(
        'a',
        nodes.map((i) => 160 + ((7 * Math.floor(i / 20)) % 20)),
      ),
      numbers(
        'age',
        nodes.map((i) => 20 + Math.floor(i / 20) * 3 + (i % 3)),
      ),
    ]),
  )
  const labels = (readings?) => rankCandidates(ranking, readings).map(({ label }) => label)
  expect(labels()).toEqual(['a', 'difference in age', 'distance in x, y'])
  expect(
    labels(
      new Map([
        ['a', 'measure'],
        ['age', 'codes'],
      ]),
    )[0],
  ).toBe('difference in a')
  const { column } = rankCandidates(ranking, new Map([['age', 'codes']])).find(
    ({ label }) => label === 'age',
  )
  expect([column.levels, column.binning]).toEqual([60, undefined])
})

test('where every pair is linked, a column is ranked by the heaviest links', () => {
  const builder = new GraphBuilder()
  for (const u of range(60)) for (const v of range(u)) builder.addEdge(u, v, (u - v) % 6 ? 1 : 9)
  const team = numbers(
    'team',
    range(60).map((i) => i % 6),
  )
  const dataset = {
    ...makeDataset(60, [], [team]),
    graph: builder.build(60).graph,
    weight: { name: 'w' },
  }
  expect(rankAttributes(dataset).columns[0].mixing).toMatchObject({
    assortativity: 1,
    links: 6 * 45,
  })
})
