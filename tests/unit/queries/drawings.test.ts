import { Random } from '@core/base/random'
import { fitScale } from '@core/queries/axis-scales'
import { bestProjections } from '@core/queries/best-projection'
import { embeddingView } from '@core/queries/embedding'
import { expect, test } from 'vitest'
import { COMMUNITY, makeDataset, makeRun, PLAIN, range } from './fixtures'

const path = makeDataset(4, [
  [0, 1],
  [1, 3],
])
const pathRun = makeRun(
  [1, 2, 0, 1],
  [
    [1, 2, NaN, 5],
    [10, 30, NaN, 20],
  ],
)

test('the embedding holds every analysed node, under its group', () => {
  const { points } = embeddingView(path, pathRun, PLAIN, COMMUNITY)
  expect(points.map((xy) => [...xy])).toEqual([
    [1, 10, 5, 20],
    [2, 30],
  ])
})

test('past its limit the embedding is thinned, and no group vanishes', () => {
  const { points } = embeddingView(path, pathRun, PLAIN, COMMUNITY, 2)
  expect(points.map((xy) => [...xy])).toEqual([
    [1, 10],
    [2, 30],
  ])
})

test('degree stands in for the second axis of a one-dimensional embedding', () => {
  const run = makeRun([1, 2, 0, 1], [[1, 2, NaN, 5]])
  const { points, axes } = embeddingView(path, run, bestProjections(run).after, COMMUNITY)
  expect(axes[1].name).toBe('Degree')
  expect([...points[1]]).toEqual([2, 2])
})

test('views open on the coordinates that separate the groups, compressed only when hubs need it', () => {
  const random = new Random(1)
  const community = range(400).map((node) => 1 + (node % 4))
  const noise = () => community.map(() => 5 * random.normal())
  const signal = (bit) => community.map((k) => (k & bit ? 1 : -1) + 0.1 * random.normal())
  const coordinates = [noise(), signal(1), noise(), signal(2)]
  expect(bestProjections(makeRun(community, coordinates)).after).toEqual({
    stage: 'raw',
    x: 1,
    y: 3,
    scale: 'linear',
  })
  coordinates[0][0] = 5000
  expect(bestProjections(makeRun(community, coordinates)).after.scale).toBe('compressed')
})

test('scales ignore missing coordinates, and ties share their middle rank', () => {
  const values = [1, 2, 2, 1000, NaN]
  expect([1, 2, 1000].map(fitScale(values, 'rank').place)).toEqual([12.5, 50, 87.5])
  expect(fitScale(values, 'compressed').place(1000)).toBeCloseTo(Math.log(1000), 4)
  expect(fitScale([0, 0], 'compressed').place(0)).toBe(0)
})
