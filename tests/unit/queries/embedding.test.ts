import { embeddingView } from '@core/queries/embedding'
import { groupNodes } from '@core/queries/groups'
import { selectedNodes } from '@core/queries/selected'
import { groupSelection } from '@core/queries/selection'
import { expect, test } from 'vitest'
import { COMMUNITY, makeDataset, makeRun, PLAIN, range } from './fixtures'

const members = (mask) => range(mask.length).filter((node) => mask[node])

// A 30 by 30 lattice in 25 communities, less the nodes left out of the run.
const lattice = makeDataset(900)
const community = range(900).map((node) => (node % 7 ? 1 + (node % 25) : 0))
const xs = range(900).map((node) => node % 30)
const ys = range(900).map((node) => Math.floor(node / 30))
const run = makeRun(community, [xs, ys])

test.each([undefined, 100])('each point is at its node’s place, with a limit of %s', (limit) => {
  const { points, nodes } = embeddingView(lattice, run, PLAIN, COMMUNITY, limit)
  nodes.forEach((group, index) => {
    expect(group.length).toBeGreaterThan(0)
    expect([...points[index]]).toEqual([...group].flatMap((node) => [xs[node], ys[node]]))
  })
  const drawn = nodes.flatMap((group) => [...group])
  if (limit) expect(drawn.length).toBeLessThanOrEqual(limit + nodes.length)
  else expect(drawn.sort((a, b) => a - b)).toEqual(members(community))
})

test('a concave region selects the analysed nodes inside it', () => {
  const polygon = [
    [-0.5, -0.5],
    [9.5, -0.5],
    [9.5, 2.5],
    [2.5, 2.5],
    [2.5, 9.5],
    [-0.5, 9.5],
  ]
  const inside = (node) => Math.max(xs[node], ys[node]) < 10 && Math.min(xs[node], ys[node]) < 3
  const mask = selectedNodes(lattice, run, { kind: 'region', projection: PLAIN, polygon })
  expect(members(mask)).toEqual(members(community).filter(inside))
})

test.each(['compressed', 'rank'])(
  'a region on the %s scale selects what is drawn in it',
  (scale) => {
    const projection = { ...PLAIN, scale }
    const { points, nodes } = embeddingView(lattice, run, projection, COMMUNITY)
    const edge = scale === 'rank' ? 41 : 0.6
    const polygon = [
      [-1, -1],
      [edge, -1],
      [edge, 200],
      [-1, 200],
    ]
    const drawn = nodes.flatMap((group, k) => [...group].filter((_, i) => points[k][2 * i] < edge))
    expect(drawn.length).toBeGreaterThan(100)
    const mask = selectedNodes(lattice, run, { kind: 'region', projection, polygon })
    expect(members(mask)).toEqual(drawn.sort((a, b) => a - b))
  },
)

test.each(['community', 'before'])('each legend entry by %s selects its own nodes', (by) => {
  const run = makeRun(range(900).map((node) => (node % 7 ? 1 + (node % 250) : 0)))
  const { groups, codes } = groupNodes(lattice, run, { by })
  expect(groups.at(-1).number).toBeUndefined()
  groups.forEach((group, index) => {
    const mask = selectedNodes(lattice, run, groupSelection({ by }, group, index))
    expect(members(mask)).toEqual(range(900).filter((node) => codes[node] === index))
  })
})

test('a community’s colour follows its number, whatever the other sizes', () => {
  const { groups } = groupNodes(makeDataset(4), makeRun([1, 3, 3, 3]), COMMUNITY)
  expect(groups.map(({ colour }) => colour.family)).toEqual([0, 2])
})
