import { Job } from '@core/base/job'
import { NetworkSink } from '@core/formats/networks/sink'
import { expect, test } from 'vitest'
import { range } from '../../support/models'

function warningsOf(rows, settings = {}) {
  const sink = new NetworkSink('net', false, '', settings)
  for (const [u, v, weight] of rows) {
    sink.addEdge(sink.ids.add(String(u)), sink.ids.add(String(v)), weight)
  }
  return sink.finish(new Job()).warnings.join()
}

const allPairs = (nodes, weigh = () => undefined) =>
  range(nodes).flatMap((u) => range(u).map((v) => [u, v, weigh(u, v)]))
const ANSWERS = range(100).map((row) => [row % 2 ? 'yes' : 'no', row % 3 ? 'no' : 'maybe'])
const SCORES = range(30).map((row) => [`p${row}`, (row - 9) / 8])

test.each([
  ['a complete graph', allPairs(8), /Every pair of 8 nodes.*--tie/],
  ['a complete graph of equal weights', allPairs(8, () => 1), /Every pair/],
  ['a few nodes from many rows', ANSWERS, /100 rows gave only 3 nodes.*--source/],
  ['measurements as ids', SCORES, /like measurements.*--source/],
])('%s is questioned', (_, rows, question) => {
  expect(warningsOf(rows)).toMatch(question)
})

test.each([
  ['a triangle', allPairs(3)],
  ['a correlation matrix', allPairs(8, (u, v) => 1 / (u + v))],
  ['a log of contacts', range(5000).map((row) => [row % 20, (row + 1) % 20])],
  ['whole ids with a decimal point', range(30).map((row) => [`${row}.0`, `${row + 1}.0`])],
  ['addresses', range(30).map((row) => [`10.0.0.${row}`, '10.0.1.1'])],
])('%s is not questioned', (_, rows) => {
  expect(warningsOf(rows)).toBe('')
})

test('ends that the user chose are not questioned', () => {
  expect(warningsOf(SCORES, { source: '1', target: '2' })).toBe('')
})
