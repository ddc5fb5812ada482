import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { openDataset } from '@core/formats/open'
import { placeDiscs, radiusToSeat, seatIn } from '@core/queries/network-discs'
import { partAmong, partAround, sampleLinks } from '@core/queries/network-parts'
import { searchNodes } from '@core/queries/network-search'
import { networkHighlight, networkView } from '@core/queries/network-view'
import { selectedNodes } from '@core/queries/selected'
import { markNodes, selection } from '@core/queries/selection'
import { expect, test } from 'vitest'
import { source } from '../formats/sources'
import { COMMUNITY, makeDataset, makeRun, PLAIN, range } from './fixtures'

const pairsOf = (items) => items.flatMap((b, i) => items.slice(0, i).map((a) => [a, b]))
const runOf = (community, coordinates?) => ({
  ...makeRun(community, coordinates),
  names: { communities: ['First'] },
})
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)
const draw = (dataset, run, scope) =>
  networkView(
    dataset,
    run,
    { scope, colouring: COMMUNITY },
    { nodes: 60, edges: 50, discs: 100, bundles: 2 },
  )
const linksOf = (ends) =>
  range(ends.length / 2).map((i) => String([ends[2 * i], ends[2 * i + 1]].sort((a, b) => a - b)))
const linksIn = ({ nodes, edges }) =>
  linksOf(Array.from(edges, (index: number) => nodes[index].node))

/** Three communities of 100, 60 and 40 nodes, with node 0 linked to all. */
function planted(seed) {
  const random = new Random(seed)
  const community = range(200).map((node) => 1 + Number(node >= 100) + Number(node >= 160))
  const links = pairsOf(range(200)).filter(
    ([a, b]) => a === 0 || random.next() < (community[a] === community[b] ? 0.2 : 0.03),
  )
  return { community, links, dataset: makeDataset(200, links), run: runOf(community) }
}

test.each(range(5))('a part keeps the best linked, and only true links (seed %i)', (seed) => {
  const { dataset, links } = planted(seed)
  const part = partAmong(dataset, undefined, Uint32Array.from(range(200)), { nodes: 60, edges: 50 })
  const degrees = range(200).map((node) => links.filter((link) => link.includes(node)).length)
  expect(part.nodes.map(({ degree }) => degree)).toEqual(degrees.sort((a, b) => b - a).slice(0, 60))
  const drawn = part.nodes.map(({ node }) => node)
  const among = links.filter((link) => link.every((node) => drawn.includes(node))).map(String)
  expect(part.edgeCount).toBe(among.length)
  expect(new Set(linksIn(part)).size).toBe(50)
  expect(among).toEqual(expect.arrayContaining(linksIn(part)))
})

test('a node’s own links come before those among its neighbours', () => {
  const part = partAround(planted(1).dataset, undefined, 0, { nodes: 40, edges: 50 })
  expect(part.nodes).toHaveLength(41)
  expect(linksIn(part)).toHaveLength(50)
  expect(linksIn(part).filter((link) => link.startsWith('0,'))).toHaveLength(40)
})

test('the links of a whole network are all given, or an even sample', () => {
  const { dataset, links } = planted(2)
  expect(linksOf(sampleLinks(dataset.graph).edges).sort()).toEqual(links.map(String).sort())
  const sample = linksOf(sampleLinks(dataset.graph, 300).edges)
  expect(new Set(sample).size).toBe(300)
  expect(sample.filter((link) => link.startsWith('0,')).length / 300).toBeCloseTo(
    199 / links.length,
  )
})

test.each([1, 8, 203])('any set of %i nodes can be selected, without a run', (count) => {
  const random = new Random(count)
  const wanted = range(count).map(() => random.below(2))
  const marked = selection.parse(markNodes(count, (node) => wanted[node] === 1))
  expect([...selectedNodes(makeDataset(count), undefined, marked)]).toEqual(wanted)
})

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
  const points = range(count).map((rank) => seatIn({ x: 0, y: 0 }, rank))
  const radius = radiusToSeat(count)
  expect(Math.min(...pairsOf(points).map(([a, b]) => apart(a, b)))).toBeGreaterThan(0.99)
  expect(Math.max(...points.map(({ x, y }) => Math.hypot(x, y)))).toBeLessThan(radius - 0.5)
})

test('the graph of communities counts members and the edges between them', () => {
  const { dataset, run, links, community } = planted(1)
  const view = draw(dataset, run, { kind: 'communities' })
  expect(view.discs.map(({ title, slices }) => [title, slices])).toEqual([
    ['First', [100, 0, 0]],
    ['Community 2', [0, 60, 0]],
    ['Community 3', [0, 0, 40]],
  ])
  expect((view.discs[2].radius / view.discs[0].radius) ** 2).toBeCloseTo(0.4)
  const between = (k) => links.filter(([a, b]) => community[a] === 1 && community[b] === k).length
  expect(view.bundles.map(({ edges }) => edges)).toEqual([between(2), between(3)])
  expect(view.totals).toEqual({ nodes: 200, edges: 0, communities: 3, bundles: 3 })
})

test.each(range(3))(
  'discs hold their best linked, real edges and true counts (seed %i)',
  (seed) => {
    const { dataset, run, links, community } = planted(seed)
    const view = draw(dataset, run, { kind: 'nodes' })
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
    expect(view.totals).toEqual({ nodes: 200, edges: among.length, communities: 3, bundles: 3 })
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
  expect(view).toMatchObject({ totals: { nodes: 3, edges: 2 }, leftOut: 1 })
})

test('drilling down gives members, and neighbours even if the run left them out', () => {
  const nodesIn = (scope) => draw(star, starRun, scope).nodes.map(({ node }) => node)
  expect(nodesIn({ kind: 'members', community: 1 })).toEqual([0, 3])
  expect(nodesIn({ kind: 'neighbours', node: 1 })).toEqual([1, 0, 3, 2])
  expect(() => nodesIn({ kind: 'members', community: 9 })).toThrow('no such community')
  expect(() => nodesIn({ kind: 'neighbours', node: 4 })).toThrow('no such node')
  expect(draw(makeDataset(1), runOf([1]), { kind: 'neighbours', node: 0 }).nodes).toHaveLength(1)
  expect(partAround(makeDataset(1), undefined, 0).nodes).toHaveLength(1)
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

test('a directed run is drawn from source to target', () => {
  const text = 'source,target\na,b\nb,a\nc,a\nd,a\nb,d\nd,c'
  const dataset = openDataset({ network: source('arcs.csv', text) }, new Job())
  const run = makeRun([1, 1, 2, 2], [], { directed: true })
  const { nodes, edges, mutual } = partAmong(dataset, run, Uint32Array.from(range(4)))
  const arrows = Array.from(mutual, (both, edge) => {
    const ends = [nodes[edges[2 * edge]].id, nodes[edges[2 * edge + 1]].id]
    return both ? ends.sort().join('↔') : ends.join('→')
  })
  expect(arrows.sort()).toEqual(['a↔b', 'b→d', 'c→a', 'd→a', 'd→c'])
})
