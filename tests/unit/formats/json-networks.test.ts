import { Random } from '@core/base/random'
import { expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { linksOf, read, valuesOf } from './reading'
import { idsOf, open } from './sources'

const PEOPLE = [
  { id: 'a', age: 30 },
  { id: 'b', age: 41 },
  { id: 'c', age: null },
]
const TIES = [
  { source: 'b', target: 'a', weight: 2 },
  { source: 'b', target: 'c', weight: 0.5 },
]
const [ARCS, EDGES] = [
  ['b>a 2', 'b>c 0.5'],
  ['a-b 2', 'b-c 0.5'],
]
const inData = (items: object[]) => items.map((data) => ({ data, position: { x: 1, y: 2 } }))
const graphology = (type: string) => ({
  options: { type },
  nodes: PEOPLE.map(({ id, ...attributes }) => ({ key: id, attributes })),
  edges: TIES.map(({ weight, ...ends }, key) => ({ key, ...ends, attributes: { weight } })),
})
const readJson = (value: unknown, settings = {}) => read(JSON.stringify(value, null, 1), settings)

test.each([
  ['NetworkX’s links', { directed: false, graph: {}, nodes: PEOPLE, links: TIES }, EDGES],
  ['NetworkX’s edges', { directed: true, nodes: PEOPLE, edges: TIES }, ARCS],
  ['edges first', { edges: TIES, nodes: PEOPLE, directed: false }, EDGES],
  ['Cytoscape’s object', { elements: { nodes: inData(PEOPLE), edges: inData(TIES) } }, ARCS],
  ['Cytoscape’s list', { elements: inData([...TIES, ...PEOPLE]) }, ARCS],
  ['Cytoscape’s bare list', inData([...PEOPLE, ...TIES]), ARCS],
  ['graphology, directed', graphology('directed'), ARCS],
  ['graphology, undirected', graphology('undirected'), EDGES],
  [
    'edges as lists',
    {
      nodes: PEOPLE,
      edges: [
        ['b', 'a', 2],
        ['b', 'c', { weight: 0.5 }],
      ],
    },
    ARCS,
  ],
  [
    'VOSviewer',
    {
      config: { parameters: {} },
      network: {
        items: PEOPLE,
        links: TIES.map((t) => ({ source_id: t.source, target_id: t.target, strength: t.weight })),
      },
    },
    EDGES,
  ],
  [
    'the JSON Graph Format',
    {
      graph: {
        directed: false,
        nodes: Object.fromEntries(PEOPLE.map(({ id, ...metadata }) => [id, { metadata }])),
        edges: TIES,
      },
    },
    EDGES,
  ],
])('reads %s', (_, document, links) => {
  const dataset = readJson(document)
  expect(idsOf(dataset)).toEqual(['a', 'b', 'c'])
  expect(linksOf(dataset)).toEqual(links)
  expect(valuesOf(dataset)).toEqual({ age: [30, 41, NaN] })
  expect(dataset.warnings).toEqual([])
})

test('reads records of edges, in a list or on lines', () => {
  expect(linksOf(readJson(TIES))).toEqual(ARCS)
  expect(linksOf(read(TIES.map((tie) => JSON.stringify(tie)).join('\n')))).toEqual(ARCS)
  expect(linksOf(readJson([{ x: 1, y: 2 }], { source: 'y', target: 'x' }))).toEqual(['2>1'])
})

test('links only the pairs that a tie field marks', () => {
  const pairs = TIES.map((pair, i) => ({ ...pair, tie: i, friend: i === 0 }))
  expect(linksOf(readJson(pairs))).toEqual(['b>c 0.5'])
  expect(linksOf(readJson(pairs, { tie: 'friend' }))).toEqual(['b>a 2'])
  expect(linksOf(readJson(pairs, { tie: null }))).toEqual(ARCS)
  const coded = TIES.map((pair, i) => ({ ...pair, tie: i + 1 }))
  expect(readJson(coded).warnings.join()).toMatch(/“tie” holds 1 and 2/)
  expect(() => readJson(pairs, { tie: 'foe' })).toThrow(/no field named “foe”/)
})

test('an undirected edge among graphology’s arcs goes both ways', () => {
  const document = graphology('mixed')
  Object.assign(document.edges[0], { undirected: true })
  expect(linksOf(readJson(document))).toEqual(['a>b 2', ...ARCS])
})

test('d3’s ends are positions, and its names the ids', () => {
  const nodes = [{ name: 'x' }, { name: 'y' }, { name: 'z' }]
  const dataset = readJson({ nodes, links: [{ source: 2, target: 0, value: 4 }] })
  expect(linksOf(dataset)).toEqual(['z>x 4'])
  expect(dataset.weight?.name).toBe('value')
  expect(linksOf(readJson({ nodes, links: [{ source: 'y', target: 'x' }] }))).toEqual(['y>x'])
})

test('ids come before positions, which are then pointed out', () => {
  const links = [{ source: 0, target: 1 }]
  expect(linksOf(readJson({ nodes: [{ id: 1 }, { id: 0 }], links }))).toEqual(['0>1'])
  const byPosition = readJson({ nodes: [{ id: 1 }, { id: 2 }], links })
  expect(linksOf(byPosition)).toEqual(['1>2'])
  expect(byPosition.warnings.join()).toMatch(/positions/)
})

/** A path through shuffled ids, with each node's edges in turn and the keys in Python 2's order. */
function shuffledPath(length: number, ends: 'ids' | 'positions') {
  const ids = [...new Random(length).shuffle(Int32Array.from({ length }, (_, i) => i))]
  const end = (position: number) => (ends === 'ids' ? ids[position] : position)
  const links = ids.slice(1).map((_, i) => ({ source: end(i), target: end(i + 1) }))
  const document = { directed: true, nodes: ids.map((id) => ({ id })), links, multigraph: false }
  const path = ids.slice(1).map((id, i) => `${ids[i]}>${id}`)
  return { document, path: path.sort() }
}

test.each([12, 3000])('the order of NetworkX’s edges tells %i ids from positions', (length) => {
  for (const ends of ['ids', 'positions'] as const) {
    const { document, path } = shuffledPath(length, ends)
    const dataset = readJson(document)
    expect(linksOf(dataset)).toEqual(path)
    expect(dataset.warnings.join()).toMatch(ends === 'ids' ? /^$/ : /read as positions/)
  }
})

test('shuffled ids from an unknown writer are questioned, and both remedies work', () => {
  const { document, path } = shuffledPath(12, 'positions')
  const { nodes, links } = document
  expect(readJson({ nodes, links }).warnings.join()).toMatch(/could be positions.*“id” to “name”/)
  expect(linksOf(readJson({ nodes: nodes.map(({ id }) => ({ name: id })), links }))).toEqual(path)
  expect(readJson({ nodes, edges: links }).warnings).toEqual([])
})

test.each([12, 3000])('ids from 1 to %i are questioned only if no edge has the last', (length) => {
  const nodes = Array.from({ length }, (_, i) => ({ id: i + 1 }))
  const links = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id }))
  const warningsOf = (links) => readJson({ multigraph: false, nodes, links }).warnings.join()
  expect(warningsOf(links)).toBe('')
  // NetworkX 1 wrote the same for a path through all nodes but the first.
  expect(warningsOf(links.slice(0, -1))).toMatch(/could be positions/)
})

test('edges sorted by id are not taken for positions, if a late one names the highest id', () => {
  const nodes = Array.from({ length: 3000 }, (_, i) => ({ id: 3000 - i }))
  const links = nodes.slice(1).map((_, i) => ({ source: i + 1, target: i + 2 }))
  const dataset = readJson({ directed: true, multigraph: false, nodes, links })
  expect(linksOf(dataset)).toEqual(links.map(({ source, target }) => `${source}>${target}`).sort())
  expect(dataset.warnings).toEqual([])
})

test('ids are not questioned where positions would give the same edges', () => {
  const nodes = [0, 1, 7].map((id) => ({ id }))
  expect(readJson({ nodes, links: [{ source: 0, target: 1 }] }).warnings).toEqual([])
})

test('names replace Cytoscape’s session ids', () => {
  const nodes = inData([61, 62].map((SUID) => ({ id: `${SUID}`, SUID, name: `gene${SUID}` })))
  const edges = inData([{ id: '70', source: '62', target: '61' }])
  expect(linksOf(readJson({ elements: { nodes, edges } }))).toEqual(['gene62>gene61'])
})

test('keeps long ids and tuples exact', () => {
  const [a, b] = ['9007199254740993', '9007199254740992']
  expect(linksOf(read(`[{"source": ${a}, "target": ${b}}]`))).toEqual([`${a}>${b}`])
  const nodes = [{ id: [0, 0] }, { id: [0, 1] }]
  const grid = readJson({ nodes, edges: [{ source: [0, 0], target: [0, 1] }] })
  expect(linksOf(grid)).toEqual(['(0, 0)>(0, 1)'])
})

test('finds nodes that come after thousands of edges', () => {
  const random = new Random(1)
  const nodes = Array.from({ length: 3000 }, (_, i) => ({ id: `n${i}` }))
  const links = nodes
    .slice(1)
    .map(({ id }, i) => ({ source: id, target: `n${random.below(i + 1)}` }))
  const expected = links.map(({ source, target }) => `${source}>${target}`).sort()
  for (const document of [{ links, nodes }, { nodes, links }, inData([...links, ...nodes])]) {
    const dataset = readJson(document)
    expect(idsOf(dataset)).toEqual(nodes.map(({ id }) => id))
    expect(linksOf(dataset)).toEqual(expected)
  }
})

test.each([
  '[{"id": 1, "source": "web", "target": 0}, {"id": 2, "source": "post", "target": 1}]',
  '[{"id": 1, "from": 2001, "to": 2004}, {"id": 2, "from": 2004, "to": 2009}]',
  '[{"person": 1, "origin": "FR", "destination": "UK"}, {"person": 2, "origin": "UK", "destination": "FR"}]',
  '{"id": 1, "links": [1, 2], "x": 1}\n{"id": 2, "links": [], "x": 2}',
  '{"1": {"edges": [1], "x": 1}, "2": {"edges": [], "x": 2}}',
])('still joins the table %s', (table) => {
  expect(open('source,target\n1,2\n', table).columns).toHaveLength(2)
})

test.each([
  [{ nodes: PEOPLE, links: [...TIES, { source: 'a', target: 'q' }] }, /“q”, which the file does/],
  [{ nodes: [...PEOPLE, PEOPLE[0]], links: TIES }, /already a node/],
  [{ nodes: PEOPLE, links: [{ x: 'a', y: 'b' }] }, /not among their fields: x, y/],
  [{ nodes: PEOPLE, adjacency: [[], [], []] }, /adjacency JSON/],
  [{ nodes: PEOPLE, links: [] }, /no edge/],
])('refuses %j', (document, message) => {
  expect(() => readJson(document)).toThrow(message)
})

test.each([graphology('mixed'), { elements: inData([...TIES, ...PEOPLE]) }, { links: TIES }])(
  'survives damage to %j',
  (document) => fuzz(JSON.stringify(document), (bytes, step) => read(bytes, {}, 'net', step)),
)
