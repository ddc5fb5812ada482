import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { openDataset } from '@core/formats/open'
import { placeDiscs, placeMembers } from '@core/layout/discs'
import { networkHighlight, networkView } from '@core/queries/network'
import { searchNodes } from '@core/queries/network-search'
import { networkCaption } from '@core/wording/network-caption'
import { expect, test } from 'vitest'
import { source } from '../formats/sources'
import { COMMUNITY, makeDataset, makeRun, PLAIN, range } from './fixtures'

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)
const pairsOf = (items) => items.flatMap((b, i) => items.slice(0, i).map((a) => [a, b]))
const runOf = (community, coordinates?) => ({
  ...makeRun(community, coordinates),
  names: { communities: ['First'] },
})
const draw = (dataset, run, scope, limits?) =>
  networkView(dataset, run, { scope, colouring: COMMUNITY }, limits)
const LIMITS = { nodes: 60, edges: 50, discs: 100, bundles: 2 }

/** Three communities of 100, 60 and 40 nodes, with node 0 linked to all. */
function planted(seed) {
  const random = new Random(seed)
  const community = range(200).map((node) => 1 + Number(node >= 100) + Number(node >= 160))
  const links = pairsOf(range(200)).filter(
    ([a, b]) => a === 0 || random.next() < (community[a] === community[b] ? 0.2 : 0.03),
  )
  return { community, links, dataset: makeDataset(200, links), run: runOf(community) }
}

test.each(range(5))('discs keep their gap (seed %i)', (seed) => {
  const random = new Random(seed)
  const discs = placeDiscs(
    range(30).map(() => 0.1 + 9 * random.next() ** 3),
    1,
    () => random.below(3),
  )
  for (const [a, b] of pairsOf(discs)) {
    expect(apart(a, b) - a.radius - b.radius).toBeGreaterThan(0.99)
  }
})

test('discs that share links are set side by side', () => {
  const discs = placeDiscs(Array(8).fill(1), 1, (a, b) => Number(a === 7 && b === 3))
  expect(apart(discs[7], discs[3])).toBeCloseTo(3)
})

test.each([1, 2, 5, 6, 7, 8, 20, 150])('%i members neither touch nor leave their disc', (count) => {
  const { points, radius } = placeMembers(
    range(count).map(() => []),
    new Random(1),
  )
  expect(Math.min(...pairsOf(points).map(([a, b]) => apart(a, b)))).toBeGreaterThan(0.99)
  expect(Math.max(...points.map(({ x, y }) => Math.hypot(x, y)))).toBeLessThan(radius - 0.5)
})

test('cliques within a community gather', () => {
  const cliques = range(90).map((a) => range(90).filter((b) => a !== b && a % 3 === b % 3))
  const { points } = placeMembers(cliques, new Random(1))
  const mean = (pairs) =>
    pairs.reduce((sum, [a, b]) => sum + apart(points[a], points[b]), 0) / pairs.length
  const all = pairsOf(range(90))
  expect(mean(all.filter(([a, b]) => a % 3 === b % 3))).toBeLessThan(0.7 * mean(all))
})

test('the graph of communities counts members and the edges between them', () => {
  const { dataset, run, links, community } = planted(1)
  const view = draw(dataset, run, { kind: 'communities' }, LIMITS)
  expect(view.discs.map(({ title, slices }) => [title, slices])).toEqual([
    ['First', [100, 0, 0]],
    ['Community 2', [0, 60, 0]],
    ['Community 3', [0, 0, 40]],
  ])
  expect((view.discs[2].radius / view.discs[0].radius) ** 2).toBeCloseTo(0.4)
  const between = (k) => links.filter(([a, b]) => community[a] === 1 && community[b] === k).length
  expect(view.bundles.map(({ edges }) => edges)).toEqual([between(2), between(3)])
  expect(networkCaption(view)).toMatch(/all 3 communities, holding all 200 nodes.*heaviest 2 of 3/)
})

test.each(range(3))(
  'a part holds the best linked, real edges and true counts (seed %i)',
  (seed) => {
    const { dataset, run, links, community } = planted(seed)
    const view = draw(dataset, run, { kind: 'nodes' }, LIMITS)
    const drawn = view.nodes.map(({ node }) => node)
    expect([1, 2, 3].map((k) => drawn.filter((node) => community[node] === k).length)).toEqual([
      30, 18, 12,
    ])
    const degrees = range(100).map((node) => links.filter((link) => link.includes(node)).length)
    expect(view.nodes.slice(0, 30).map(({ degree }) => degree)).toEqual(
      degrees.sort((a, b) => b - a).slice(0, 30),
    )
    expect(apart(view.nodes[0], view.discs[0])).toBe(0)
    for (const node of view.nodes) {
      const disc = view.discs[community[node.node] - 1]
      expect(apart(node, disc)).toBeLessThan(disc.radius)
    }

    const among = links.filter((link) => link.every((node) => drawn.includes(node)))
    const ends = [...view.edges, ...view.spareEdges].map((index) => drawn[index])
    const sent = range(ends.length / 2).map((i) =>
      ends.slice(2 * i, 2 * i + 2).sort((a, b) => a - b),
    )
    expect(sent.sort()).toEqual(among.sort())
    expect(view.edges).toHaveLength(100)
    expect(networkCaption(view)).toContain(
      `60 of 200 nodes, the best linked of each community, and 50 of ${among.length} edges`,
    )
  },
)

const NAMES = {
  kind: 'categorical',
  name: 'name',
  levels: ['Joanna', 'Ann', 'Anne'],
  codes: [0, 2, -1, 1],
}
const TOWNS = { kind: 'categorical', name: 'town', levels: ['Cannes'], codes: [-1, -1, 0, -1] }
const star = makeDataset(
  4,
  [
    [0, 1],
    [1, 2],
    [1, 3],
  ],
  [NAMES, TOWNS],
)
const starRun = runOf(
  [1, 2, 0, 1],
  [
    [1, 2, NaN, 5],
    [10, 30, NaN, 20],
  ],
)

test('the embedding layout fills the unit square', () => {
  const view = networkView(star, starRun, {
    scope: { kind: 'nodes' },
    colouring: COMMUNITY,
    projection: PLAIN,
  })
  expect(view.nodes.map(({ node, x, y }) => [node, x, y])).toEqual([
    [0, 0, 0],
    [3, 1, 0.5],
    [1, 0.25, 1],
  ])
  expect(networkCaption(view)).toMatch(/all 3 nodes and all 2 edges.*left out 1 other node/)
})

test('drilling down gives members, and neighbours even if the run left them out', () => {
  const nodesIn = (scope) => draw(star, starRun, scope).nodes.map(({ node }) => node)
  expect(nodesIn({ kind: 'members', community: 1 })).toEqual([0, 3])
  expect(nodesIn({ kind: 'neighbours', node: 1 })).toEqual([1, 0, 3, 2])
  expect(() => nodesIn({ kind: 'members', community: 9 })).toThrow('no such community')
  expect(() => nodesIn({ kind: 'neighbours', node: 4 })).toThrow('no such node')
  expect(draw(makeDataset(1), runOf([1]), { kind: 'neighbours', node: 0 }).nodes).toHaveLength(1)
})

test('a selection is counted in whole, whatever is drawn', () => {
  expect(networkHighlight(star, starRun, { kind: 'community', after: 1 }, [1, 3])).toEqual({
    nodes: [3],
    communities: [0, 2, 0],
  })
})

test('search puts whole matches before beginnings, and says where it found the rest', () => {
  const { total, matches } = searchNodes(star, starRun, ' ANN')
  expect(total).toBe(4)
  expect(matches.map(({ name, found }) => found ?? name)).toEqual([
    'Ann',
    'Anne',
    'Joanna',
    'town: Cannes',
  ])
  expect(searchNodes(star, starRun, 'node 2').matches).toMatchObject([{ community: 'Left out' }])
  expect(searchNodes(star, starRun, '.*').total).toBe(0)
})

test('a directed run is drawn from source to target, with a band for each way', () => {
  const text = 'source,target\na,b\nb,a\nc,a\nd,a\nb,d\nd,c'
  const dataset = openDataset({ network: source('arcs.csv', text) }, new Job())
  const run = makeRun([1, 1, 2, 2], [], { directed: true })
  const { nodes, edges, mutual } = draw(dataset, run, { kind: 'nodes' })
  const arrows = Array.from(mutual.edges, (both, edge) => {
    const ends = [nodes[edges[2 * edge]].id, nodes[edges[2 * edge + 1]].id]
    return both ? ends.sort().join('↔') : ends.join('→')
  })
  expect(arrows.sort()).toEqual(['a↔b', 'b→d', 'c→a', 'd→a', 'd→c'])
  expect(draw(dataset, run, { kind: 'communities' }).bundles).toEqual([
    { source: 1, target: 0, edges: 2 },
    { source: 0, target: 1, edges: 1 },
  ])
})
