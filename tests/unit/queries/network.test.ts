import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { openDataset } from '@core/formats/open'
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
const draw = (dataset, run, scope) =>
  networkView(dataset, run, { scope, colouring: COMMUNITY, projection: PLAIN })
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
  return { links, dataset: makeDataset(200, links) }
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
    [1, 0.25, 1],
    [0, 0, 0],
    [3, 1, 0.5],
  ])
  expect(view).toMatchObject({ totals: { nodes: 3, edges: 2 }, leftOut: 1 })
})

test('drilling down gives members, and neighbours even if the run left them out', () => {
  const nodesIn = (scope) => draw(star, starRun, scope).nodes.map(({ node }) => node)
  expect(nodesIn({ kind: 'members', community: 1 })).toEqual([0, 3])
  expect(nodesIn({ kind: 'neighbours', node: 1 })).toEqual([1, 0, 2, 3])
  expect(() => nodesIn({ kind: 'members', community: 9 })).toThrow('no such community')
  expect(() => nodesIn({ kind: 'neighbours', node: 4 })).toThrow('no such node')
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
