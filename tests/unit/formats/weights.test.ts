import { chooseScope } from '@core/analysis/scope'
import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { scoped } from '@core/kernels/heap'
import { expect, test } from 'vitest'
import { open, source } from './sources'

function analysedWeights(dataset, options) {
  return scoped(() => {
    const { weights } = chooseScope(dataset, [], { minComponent: 3, ...options }, new Job()).graph
    return weights && [...weights]
  })
}

// A path weighted 5, 2, 5, 0.5, and a pair that is left out.
const PATH = '8 9 100\n1 2 4\n2 1 1\n2 3 2\n3 4 5e0\n4 5 .5\n'

test.each([
  ['raw', [5, 2, 5, 0.5]],
  ['log', [6, 3, 6, 1.5].map(Math.log)],
  ['rank', [3.5 / 4, 2 / 4, 3.5 / 4, 1 / 4]],
])('weights are summed and put on the %s scale', (weightScale, expected) => {
  expect(analysedWeights(open(PATH), { weight: 'weight', weightScale })).toEqual(
    expected.flatMap((weight) => [Math.fround(weight), Math.fround(weight)]),
  )
})

test('a column chosen by its position is asked for in the same way', () => {
  const file = source('calls.csv', 'from,to,day,calls\na,b,1,7\nb,c,2,9\n')
  const dataset = openDataset({ network: file }, new Job(), { network: { weight: '4' } })
  expect(analysedWeights(dataset, { weight: '4', weightScale: 'raw' })).toEqual([7, 7, 9, 9])
})

test('weights are used only when asked for by name', () => {
  expect(open('1 2\n2 3\n').graph.weights).toBeUndefined()
  expect(analysedWeights(open(PATH), {})).toBeUndefined()
  expect(() => analysedWeights(open(PATH), { weight: 'w' })).toThrow(/are named “weight”/)
})

test.each(['high', '', '1e99'])('the weight %j matters only when used', (cell) => {
  const dataset = open(`from,to,weight\n1,2,1\n2,3,${cell}\n`)
  expect(dataset.graph.edgeCount).toBe(2)
  expect(analysedWeights(dataset, {})).toBeUndefined()
  expect(() => analysedWeights(dataset, { weight: 'weight' })).toThrow(/net, line 3/)
})

test('any column can be the weight', () => {
  const network = source('net', 'from;to;weight;km\n1;2;1;2,5\n')
  const read = (weight) => openDataset({ network }, new Job(), { network: { weight } })
  expect([...read('km').graph.weights]).toEqual([2.5, 2.5])
  expect(() => read('miles')).toThrow(/columns are: weight, km/)
})

test('summed weights match a dense matrix', () => {
  const size = 60
  const dense = Array.from({ length: size }, () => Array(size).fill(0))
  let state = 1
  const draw = (below) => (state = (state * 48271) % 2147483647) % below
  const rows = Array.from({ length: 3000 }, () => [draw(size), draw(size), 1 + draw(9)])
  for (const [u, v, weight] of rows) dense[u][v] = dense[v][u] += weight
  const { graph, ids } = open(rows.map((row) => row.join(' ')).join('\n'))
  for (let u = 0; u < size; u++) {
    for (let i = graph.offsets[u]; i < graph.offsets[u + 1]; i++) {
      expect(graph.weights[i]).toBe(dense[ids.get(u)][ids.get(graph.neighbours[i])])
    }
  }
})
