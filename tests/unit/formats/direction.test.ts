import { chooseScope } from '@core/analysis/scope'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { directionOf, oneWayShare, suggestsDirection } from '@core/graph/direction'
import { summarizeDataset } from '@core/graph/summary'
import { scoped } from '@core/kernels/heap'
import { expect, test } from 'vitest'
import { arcsOf, open } from './sources'

const graphml = (edgedefault, ...edges) =>
  `<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="${edgedefault}">
  <node id="1"/><node id="2"/><node id="3"/>
  ${edges.map(([u, v, w, more = '']) => `<edge source="${u}" target="${v}" ${more}><data key="w">${w}</data></edge>`).join('')}
  </graph></graphml>`
const gexf = (graph, ...edges) =>
  `<gexf><graph ${graph}><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges>
  ${edges.map(([u, v, w, more = '']) => `<edge source="${u}" target="${v}" weight="${w}" ${more}/>`).join('')}
  </edges></graph></gexf>`
const gml = (flag, ...edges) =>
  `graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]
  ${edges.map(([u, v, w]) => `edge [ source ${u} target ${v} weight ${w} ]`).join(' ')} ${flag} ]`
const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}`

/** A MAT-file with one 3×3 matrix of doubles, given by columns. */
function matFile(values) {
  const head = Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\x01IM`, 'latin1')
  const [flags, sizes, name] = [
    [6, 8, 6, 0],
    [5, 8, 3, 3],
    [1, 1, 'A'.charCodeAt(0), 0],
  ]
  const tags = Uint32Array.of(14, 128, ...flags, ...sizes, ...name, 9, 72)
  return Buffer.concat([
    head,
    Buffer.from(tags.buffer),
    Buffer.from(Float64Array.from(values).buffer),
  ])
}

const ARCS = [
  [1, 2, 5],
  [2, 1, 7],
  [3, 2, 4],
]
const LINES = '1 2 5\n2 1 7\n3 2 4\n'

test.each([
  ['an edge list', LINES],
  ['KONECT', `% asym positive\n${LINES}`],
  ['a matrix', ',1,2,3\n1,0,5,0\n2,7,0,0\n3,0,4,0\n'],
  ['a matrix with its columns in another order', ',3,1,2\n1,0,0,5\n2,0,7,0\n3,0,0,4\n'],
  ['Matrix Market', market('coordinate real general', `3 3 3\n${LINES}`)],
  ['an array', market('array real general', `3 3\n${[0, 7, 0, 5, 0, 4, 0, 0, 0].join('\n')}\n`)],
  ['GraphML', graphml('directed', ...ARCS)],
  ['GEXF', gexf('defaultedgetype="directed"', ...ARCS)],
  ['GML', gml('directed 1', ...ARCS)],
  ['Pajek arcs', `*Vertices 3\n*Arcs\n${LINES}`],
  ['a Pajek matrix', '*Vertices 3\n*Matrix\n0 5 0\n7 0 0\n0 4 0\n'],
])('%s keeps each arc and its weight, beside the undirected sums', (_, text) => {
  const dataset = open(text)
  expect(arcsOf(dataset)).toEqual(['1>2 5', '2>1 7', '3>2 4'])
  expect([...dataset.graph.weights].sort()).toEqual([12, 12, 4, 4])
  expect(summarizeDataset(dataset)).toMatchObject({ edges: 2, oneWay: 1, suggestsDirection: true })
})

test.each([
  ['GraphML, by default', graphml('undirected', [1, 2, 5], [3, 2, 4, 'directed="true"'])],
  ['GraphML, by edge', graphml('directed', [1, 2, 5, 'directed="false"'], [3, 2, 4])],
  ['GEXF', gexf('', [1, 2, 5, 'type="mutual"'], [3, 2, 4, 'type="directed"'])],
  ['Pajek', '*Vertices 3\n*Arcs\n3 2 4\n*Edges\n1 2 5\n'],
  ['Gephi’s table', 'Source,Target,Type,Weight\n1,2,Undirected,5\n3,2,Directed,4\n'],
])('among arcs, an undirected edge goes both ways and is counted once: %s', (_, text) => {
  const dataset = open(text)
  expect(arcsOf(dataset)).toEqual(['1>2 5', '2>1 5', '3>2 4'])
  expect([...dataset.graph.weights].sort()).toEqual([4, 4, 5, 5])
  expect(dataset.report.network).toMatchObject({ rows: 2, edges: 2, repeats: 0, reversed: 0 })
})

test.each([
  ['KONECT', `% sym positive\n${LINES}`],
  ['a symmetric matrix', ',1,2,3\n1,0,5,0\n2,5,0,4\n3,0,4,0\n'],
  ['Matrix Market', market('coordinate real symmetric', '3 3 2\n2 1 5\n3 2 4\n')],
  ['a symmetric general matrix', market('coordinate real general', '2 2 2\n2 1 5\n1 2 5\n')],
  ['a two-mode matrix', market('coordinate real general', '2 3 2\n2 1 5\n1 3 5\n')],
  ['GraphML', graphml('undirected', ...ARCS)],
  ['GEXF', gexf('defaultedgetype="undirected"', ...ARCS)],
  ['GML', gml('directed 0', ...ARCS)],
  ['GML that does not say', gml('', ...ARCS)],
  ['Pajek edges', `*Vertices 3\n*Arcs\n*Edges\n${LINES}`],
])('%s has no direction, and says so when asked for it', (_, text) => {
  const dataset = open(text)
  expect(summarizeDataset(dataset)).toMatchObject({ oneWay: null, suggestsDirection: false })
  expect(directionOf(dataset, 0, 1)).toBeNull()
  expect(() => chooseScope(dataset, [], { directed: true }, new Job())).toThrow(
    /net: The network has no direction/,
  )
})

test('a matrix whose two directions differ only in weight is directed', () => {
  const dataset = open(market('coordinate real general', '2 2 2\n2 1 5\n1 2 6\n'))
  expect(arcsOf(dataset)).toEqual(['1>2 6', '2>1 5'])
})

test('MATLAB goes from the row to the column, unless it is symmetric', () => {
  expect(arcsOf(open(matFile([0, 7, 0, 5, 0, 4, 0, 0, 0])))).toEqual(['0>1 5', '1>0 7', '2>1 4'])
  expect(open(matFile([0, 7, 0, 7, 0, 4, 0, 4, 0])).direction).toBeUndefined()
})

test('SIF goes from the first node to the others', () => {
  expect(arcsOf(open('a pd b c\nc pd a\nd pd a\n'))).toEqual(['a>b', 'a>c', 'c>a', 'd>a'])
})

test('direction is suggested only where the order of the ends means something', () => {
  const chain = Array.from({ length: 100 }, (_, i) => `${i + 1} ${i + 2}\n`)
  const back = (count) => chain.slice(0, count).map((line) => line.replace(/(\d+) (\d+)/, '$2 $1'))
  const list = (count) => open([...chain, ...back(count)].join(''))
  expect([0, 1, 30, 95, 100].map((count) => oneWayShare(list(count)))).toEqual([
    1, 0.99, 0.7, 0.05, 0,
  ])
  expect([0, 1, 30, 95, 100].filter((count) => suggestsDirection(list(count)))).toEqual([30])
  expect(suggestsDirection(open(`*Vertices 101\n*Arcs\n${chain.join('')}`))).toBe(true)
  const matrix = (body) => open(market('coordinate pattern general', `3 3 2\n${body}`))
  expect(suggestsDirection(matrix('1 2\n2 3\n'))).toBe(false)
  expect(suggestsDirection(matrix('1 2\n3 2\n'))).toBe(true)
})

test('a drawing can ask which way an edge goes', () => {
  const dataset = open(LINES, 'id,x\n1,0\n2,0\n3,0\n4,0\n')
  const from = (u) => [0, 1, 2, 3].map((v) => directionOf(dataset, u, v))
  expect(from(1)).toEqual(['both', null, 'backward', null])
  expect(from(2)).toEqual([null, 'forward', null, null])
  expect(from(3)).toEqual([null, null, null, null])
})

test('the arcs of a scope match a dense matrix, with repeats summed and nodes left out', () => {
  const size = 70
  const random = new Random(3)
  const dense = Array.from({ length: size }, () => Array(size).fill(0))
  const rows = Array.from({ length: 3000 }, () => [size, size, 9].map((n) => random.below(n)))
  for (const [u, v, weight] of rows) if (u !== v) dense[u][v] += weight
  const dataset = open(`source,target,weight\n${rows.join('\n')}`)
  const codes = Int32Array.from({ length: size }, (_, node) => (node % 5 === 0 ? -1 : 0))
  const options = { directed: true, missing: 'drop', weight: 'weight', weightScale: 'log' }
  scoped(() => {
    const { nodes, arcs } = chooseScope(dataset, [{ codes }], options, new Job())
    const ids = Array.from(nodes, (node) => Number(dataset.ids.get(node)))
    expect(ids).toHaveLength(56)
    const rowsOf = ({ offsets, neighbours, weights }) =>
      ids.map((_, i) =>
        Array.from(neighbours.subarray(offsets[i], offsets[i + 1]), (j, k) => [
          j,
          weights[offsets[i] + k],
        ]),
      )
    const expected = (entry) =>
      ids.map((u) =>
        ids.map((v, j) => [j, Math.fround(Math.log1p(entry(u, v)))]).filter(([, w]) => w > 0),
      )
    const outgoing = expected((u, v) => dense[u][v])
    expect(rowsOf(arcs.outgoing)).toEqual(outgoing)
    expect(rowsOf(arcs.incoming)).toEqual(expected((u, v) => dense[v][u]))
    expect(arcs.incoming.edgeCount).toBe(outgoing.flat().length)
  })
})

test('arcs are ranked among arcs', () => {
  const options = { directed: true, weight: 'weight', weightScale: 'rank' }
  const ranks = scoped(() => [
    ...chooseScope(open(LINES), [], options, new Job()).arcs.outgoing.weights,
  ])
  expect(ranks).toEqual([2 / 3, 1, 1 / 3].map(Math.fround))
})
