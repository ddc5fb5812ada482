import { mixing, sampleEdges } from '@core/graph/assortativity'
import { rankColumns } from '@core/queries/column-ranking'
import { histogram } from '@core/queries/histogram'
import { findSuspectCode } from '@core/queries/suspect-codes'
import { describeRanking } from '@core/wording/ranking'
import { suspectCodeWarnings } from '@core/wording/run-finding'
import { expect, test } from 'vitest'
import { cliqueEdges } from '../../support/models'
import { makeDataset, range } from './fixtures'

const numbers = (name, values) => ({ kind: 'numeric', name, values: Float64Array.from(values) })
const factor = (name, codes) => ({
  kind: 'categorical',
  name,
  levels: range(Math.max(...codes) + 1).map(String),
  codes: Int32Array.from(codes),
})
const ring = (n) => range(n).map((i) => [i, (i + 1) % n])
const mixingOn = (edges, codes, most = Infinity) =>
  mixing(sampleEdges(makeDataset(codes.length, edges).graph, most), factor('x', codes))

test('a ring of n nodes in k equal arcs has assortativity 1 − k² / (n (k − 1))', () => {
  for (const k of [2, 3, 10]) {
    const codes = range(60).map((i) => Math.floor((i * k) / 60))
    expect(mixingOn(ring(60), codes).assortativity).toBeCloseTo(1 - k ** 2 / (60 * (k - 1)), 12)
  }
})

test('alternating levels give −1, and links to a missing value are left out', () => {
  expect(mixingOn(ring(6), [0, 1, 0, 1, 0, -1])).toMatchObject({ assortativity: -1, links: 4 })
  expect(mixingOn(ring(4), [0, 0, -1, 0])).toBeNull()
})

test('a sample does not fall in step with a regular graph', () => {
  // Arcs of 4 in 2 levels: three links in four stay within a level.
  const codes = range(8000).map((i) => (i >> 2) % 2)
  expect(mixingOn(ring(8000), codes, 1000).assortativity).toBeCloseTo(0.5, 1)
})

test('codes stay levels, quantities are cut, and ids come last', () => {
  const nodes = range(400)
  const ranking = rankColumns(
    makeDataset(400, ring(400), [
      numbers('row', nodes),
      factor('name', nodes),
      numbers(
        'noise',
        nodes.map((i) => [1, 1, 2, 2][i % 4]),
      ),
      numbers(
        'dorm',
        nodes.map((i) => (i < 20 ? 0 : 160 + ((7 * Math.floor(i / 20)) % 20))),
      ),
      // Neighbours have near values, never equal ones.
      numbers(
        'age',
        nodes.map((i) => 20 + Math.floor(i / 20) * 3 + (i % 3)),
      ),
    ]),
  )
  const byName = Object.fromEntries(ranking.columns.map((column) => [column.name, column]))
  expect(Object.keys(byName).slice(2)).toEqual(['noise', 'row', 'name'])
  expect(byName.dorm).toMatchObject({ levels: 20, suspectCode: { value: 0, count: 20 } })
  expect(byName.dorm.binning).toBeUndefined()
  expect(byName.age).toMatchObject({ binning: { quantiles: 4 }, suspectCode: null })
  expect([byName.row.use, byName.name.use]).toEqual(['identifier', 'identifier'])
})

test('the sentence gives the shares, and claims nothing for a weak column', () => {
  const say = (code) =>
    describeRanking(rankColumns(makeDataset(40, ring(40), [factor('side', range(40).map(code))])))
  expect(say((i) => Number(i < 20))).toBe(
    'side shapes this network: 95% of links join nodes with the same side, where chance would give 50%.',
  )
  expect(say((i) => (i >> 1) % 2)).toMatch(/^No column does much/)
})

test('no column shapes a small clique', () => {
  const team = factor(
    'team',
    range(12).map((i) => i % 2),
  )
  const ranking = rankColumns(makeDataset(12, cliqueEdges(range(12)), [team]))
  expect(describeRanking(ranking)).toMatch(/^No column does much/)
})

test.each([
  [[2005, 0, 2008, NaN, 0], { value: 0, count: 2 }],
  [[18, 65, 999], { value: 999, count: 1 }],
  [[0, 1, 2], null],
  [[0, 2008], null],
  [[0, 20.5, 21], null],
  [[7, 2005, 2008], null],
])('among %j the suspect code is %j', (values, code) => {
  expect(findSuspectCode(numbers('x', values))).toEqual(code)
})

test('a suspect code is warned of in a covariate or an outcome, and no other column', () => {
  const columns = ['a', 'b', 'c'].map((name) => numbers(name, [0, 2005, 2008]))
  expect(suspectCodeWarnings({ columns }, { netOut: ['a'], outcome: 'c' }, 'say so')).toEqual(
    ['a', 'c'].map(
      (name) => `In ${name}, 0 (1 node) was taken as a real value. If it means “unknown”, say so.`,
    ),
  )
})

test('a histogram counts every value once, and leaves out a far tail', () => {
  expect(histogram(numbers('x', [3, 4, 4, 6, NaN]))).toMatchObject({
    start: 3,
    width: 1,
    counts: [1, 2, 0, 1],
  })
  const tailed = histogram(numbers('x', [...range(400).map((i) => i % 10), 1e6]), 2)
  expect(tailed).toMatchObject({ counts: new Array(10).fill(40), outside: 1, cuts: [5] })
})
