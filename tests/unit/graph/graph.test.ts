import { Random } from '@core/base/random'
import { GraphBuilder, graphFromEdges } from '@core/graph/builder'
import { connectedComponents } from '@core/graph/components'
import { NodeIds } from '@core/graph/node-ids'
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
