import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { GraphBuilder, graphFromEdges } from '@core/graph/builder'
import { connectedComponents } from '@core/graph/components'
import { BOTH_WAYS, IN, OUT } from '@core/graph/graph'
import { NodeIds } from '@core/graph/node-ids'
import { sortIntoRows } from '@core/graph/rows'
import { inducedSubgraph } from '@core/graph/subgraph'
import { summarizeDataset } from '@core/graph/summary'
import { expect, test } from 'vitest'

test('ids are numbered as a Map would number them', () => {
  const random = new Random(1)
  const prefixes = ['', '0', '-', 'é', '429496', '86469113500000']
  const ids = new NodeIds()
  const expected = new Map<string, number>()
  for (let i = 0; i < 20_000; i++) {
    const text = prefixes[random.below(prefixes.length)] + random.below(8000)
    if (!expected.has(text)) expected.set(text, expected.size)
    expect(ids.add(text)).toBe(expected.get(text))
  }
  for (const [text, index] of expected) expect(ids.get(index)).toBe(text)
  expect(ids.indexOf('8000')).toBe(-1)
})

test.each([1, 5, 60, 900])('rows of %i nodes match sorted sets of neighbours', (nodes) => {
  const random = new Random(nodes)
  const builder = new GraphBuilder()
  const sets = Array.from({ length: nodes }, () => new Set<number>())
  const counts = { loops: 0, repeats: 0, reversed: 0 }
  const given = new Set()
  for (let edge = 0; edge < 2000; edge++) {
    const [u, v] = [random.below(nodes), random.below(nodes)]
    builder.addEdge(u, v)
    if (u === v) counts.loops++
    else if (given.has(`${u} ${v}`)) counts.repeats++
    else if (sets[u].has(v)) counts.reversed++
    else {
      sets[u].add(v)
      sets[v].add(u)
    }
    given.add(`${u} ${v}`)
  }
  const { graph, ...dropped } = builder.build(nodes)
  expect(dropped).toEqual(counts)
  expect(
    sets.map((_, u) => [...graph.neighbours.subarray(graph.offsets[u], graph.offsets[u + 1])]),
  ).toEqual(sets.map((set) => [...set].sort((a, b) => a - b)))
})

test('numbers keep their places as the table by number grows past them', () => {
  const random = new Random(2)
  const numbers = Int32Array.from({ length: 30_000 }, () => random.below(10 ** random.below(10)))
  const expected = new Map([...new Set(numbers)].map((number, index) => [number, index]))
  const ids = new NodeIds()
  const found = numbers.map((number) => ids.addNumber(number))
  expect(found).toEqual(numbers.map((number) => expected.get(number)))
  const copy = ids.clone()
  expect([...expected.keys()].map((number) => copy.indexOf(String(number)))).toEqual([
    ...expected.values(),
  ])
})

// More edges than one call takes; rows of many bands; and bands as wide as they can be.
test.each([
  [700, 540_000],
  [70_000, 70_000],
  [300_000, 3000],
])('%i nodes and %i edges get the weights and ways of a map of arcs', (nodes, edges) => {
  const random = new Random(nodes)
  const builder = new GraphBuilder()
  /** For each ordered pair: its weight in all, that leaving the first node, and its way. */
  const entries = new Map()
  const add = (u, v, weight, leaving, way) => {
    const [all, own, ways] = entries.get(u * nodes + v) ?? [0, 0, 0]
    entries.set(u * nodes + v, [all + weight, own + leaving, ways | way])
  }
  const skewed = () => Math.floor(nodes * random.next() ** 4)
  for (let edge = 0; edge < edges; edge++) {
    const [u, v, weight, undirected] = [skewed(), skewed(), 1 + random.below(9), !random.below(20)]
    builder.addEdge(u, v, weight, undirected)
    if (u === v) continue
    add(u, v, weight, weight, undirected ? BOTH_WAYS : OUT)
    add(v, u, weight, undirected ? weight : 0, undirected ? BOTH_WAYS : IN)
  }
  const { graph, direction } = builder.build(nodes, new Job(), true)
  const pairs = Float64Array.from(entries.keys()).sort()
  const misplaced = pairs.filter((pair, at) => {
    const [u, v] = [Math.floor(pair / nodes), pair % nodes]
    const [weight, own, way] = entries.get(pair)
    return !(
      graph.offsets[u] <= at &&
      at < graph.offsets[u + 1] &&
      graph.neighbours[at] === v &&
      graph.weights[at] === weight &&
      direction.ways[at] === way &&
      direction.ownWeights[at] === (way === BOTH_WAYS ? own : 0)
    )
  })
  expect(graph.neighbours).toHaveLength(pairs.length)
  expect(misplaced).toHaveLength(0)
})

test('a list too long for one round gives the same rows in several', () => {
  const sorted = (entriesARound) => {
    const random = new Random(5)
    const ends = Uint32Array.from({ length: 200_000 }, () => random.below(900))
    const weights = Float32Array.from(ends, () => random.next())
    const { length, neighbours, ...rest } = sortIntoRows(
      { ends, weights },
      900,
      true,
      new Job(),
      entriesARound,
    )
    return {
      ...rest,
      neighbours: neighbours.slice(0, length),
      weights: rest.weights.slice(0, length),
    }
  }
  expect(sorted(50_000)).toEqual(sorted(Infinity))
})

test('refuses an edge to a node that the graph lacks', () => {
  expect(() => graphFromEdges(3, [[0, 3]])).toThrow('Node 3 is not in the graph.')
})

function randomPairs(nodes, edges, random) {
  return Array.from({ length: edges }, () => [random.below(nodes), random.below(nodes)])
}

test.each([40, 150, 300, 900])(
  'components of %i edges are those that labels spread to',
  (edges) => {
    const pairs = randomPairs(300, edges, new Random(edges))
    const least = Array.from({ length: 300 }, (_, node) => node)
    for (let round = 0; round < 300; round++) {
      for (const [u, v] of pairs) least[u] = least[v] = Math.min(least[u], least[v])
    }
    const firsts = [...new Set(least)]
    const { component } = connectedComponents(graphFromEdges(300, pairs))
    expect([...component]).toEqual(least.map((first) => firsts.indexOf(first)))
  },
)

test.each([0.05, 0.5, 0.98])('a subgraph of %f of the nodes is the graph of its edges', (share) => {
  const random = new Random(7)
  const pairs = randomPairs(300, 3000, random)
  const kept = Array.from({ length: 300 }, (_, node) => node).filter(() => random.next() < share)
  const among = pairs
    .map((pair) => pair.map((node) => kept.indexOf(node)))
    .filter((pair) => !pair.includes(-1))
  expect(inducedSubgraph(graphFromEdges(300, pairs), Uint32Array.from(kept))).toEqual(
    graphFromEdges(kept.length, among),
  )
})

const graph = graphFromEdges(6, [
  [0, 4],
  [4, 2],
  [1, 5],
])

test('finds and counts components', () => {
  expect(connectedComponents(graph)).toEqual({
    component: Int32Array.of(0, 1, 0, 2, 0, 1),
    sizes: Uint32Array.of(3, 2, 1),
  })
  const ids = NodeIds.from('abcdef')
  expect(
    summarizeDataset({ name: '', simulated: true, graph, ids, columns: [], warnings: [] }),
  ).toMatchObject({ nodes: 6, edges: 3, isolated: 1, components: 2, largestComponent: 3 })
})

test('a subgraph keeps only the edges among its nodes', () => {
  expect(inducedSubgraph(graph, Uint32Array.of(1, 2, 4))).toEqual(graphFromEdges(3, [[1, 2]]))
})
