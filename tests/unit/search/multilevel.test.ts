import { agreement } from '@core/base/agreement'
import { Random } from '@core/base/random'
import { LANES } from '@core/linalg/panels'
import { aggregate, among, Coarsening } from '@core/search/coarsening'
import { mergeDown } from '@core/search/merge'
import { communitiesOf } from '@core/search/multilevel'
import { networkOf } from '@core/search/network'
import { describe, expect, it } from 'vitest'
import { range } from '../../support/models'
import {
  backgroundOf,
  blocksUnderLevels,
  byBlock,
  countOf,
  expectClose,
  inScope,
  job,
  labelled,
  pairwise,
  sum,
  withPairs,
} from '../background/naive'

const WORTH = [1, 0.6]
const PATHS = [
  { size: 200, batched: false },
  { size: 1400, batched: true },
]

function drawn({ size, batched }, within, between) {
  const background = backgroundOf(blocksUnderLevels(size, 5, within, between, { weighted: true }), [
    'z',
  ])
  expect(background.graph.neighbours.length >= 250_000).toBe(batched)
  return background
}

function weighed(background) {
  const [a, b] = pairwise(background)
  const both = (part) => (i, j) => WORTH[0] * a[part](i, j) + WORTH[1] * b[part](i, j)
  return { links: both('links'), expected: both('expected') }
}

describe('aggregate', () => {
  function denseRows(terms, size) {
    const totals = new Array(size * size).fill(0)
    for (const { starts, ends, neighbours, weights, scale } of terms) {
      for (let g = 0; g < size; g++) {
        for (let at = starts[g]; at < ends[g]; at++) {
          totals[g * size + neighbours[at]] += scale * weights[at]
        }
      }
    }
    return totals
  }

  it.each(PATHS)(
    'sums links and expected links between groups, batched $batched',
    inScope((path) => {
      const background = withPairs(drawn(path, 0.2, 0.08))
      const [random, count] = [new Random(1), 37]
      const labels = labelled(path.size, (i) => (i < count ? i : random.below(count)))
      const { size, links, pairs, masses, fields, width } = aggregate(
        networkOf(background, WORTH, job),
        labels,
        count,
        job,
      )
      const between = (values) => values.map((value, at) => (at % (count + 1) ? value : 0))
      const row = (matrix, g) => matrix.subarray(g * width * LANES, (g + 1) * width * LANES)
      const expected = denseRows(pairs, count).map((sparse, at) => {
        const field = row(fields, at % count)
        return sparse + sum(row(masses, Math.floor(at / count)).map((mass, z) => mass * field[z]))
      })
      const naive = weighed(background)
      expect(size).toBe(count)
      expectClose(denseRows(links, count), between(byBlock(labels, naive.links)))
      expectClose(between(expected), between(byBlock(labels, naive.expected)))
    }),
  )

  it.each(PATHS)(
    'gives the same network in two steps as in one, batched $batched',
    inScope((path) => {
      const background = drawn(path, 0.2, 0.08)
      const groups = new Coarsening(networkOf(background, WORTH, job))
      groups.merge(
        labelled(path.size, (i) => i % 21),
        job,
      )
      groups.merge(
        labelled(21, (g) => g % 7),
        job,
      )
      const labels = labelled(path.size, (i) => i % 7)
      expect(groups.labels).toEqual(labels)
      const between = byBlock(labels, weighed(background).links).map((value, at) =>
        at % 8 ? value : 0,
      )
      expectClose(denseRows(groups.level.links, 7), between)
    }),
  )

  it.each(PATHS)(
    'keeps only the links among some nodes, batched $batched',
    inScope((path) => {
      const background = drawn(path, 0.2, 0.08)
      const nodes = range(40).map((place) => 3 + 4 * place)
      const { links } = among(networkOf(background, WORTH, job), Uint32Array.from(nodes), job)
      const naive = weighed(background).links
      const expected = nodes.flatMap((i) => nodes.map((j) => (i === j ? 0 : naive(i, j))))
      expectClose(denseRows(links, nodes.length), expected)
    }),
  )
})

describe('communitiesOf', () => {
  it.each(PATHS.flatMap((path) => [0.9, 1.3].map((resolution) => ({ ...path, resolution }))))(
    'leaves no merger that gains, and never loses, at resolution $resolution, batched $batched',
    inScope(({ resolution, ...path }) => {
      const background = withPairs(drawn(path, 0.12, 0.1))
      const network = networkOf(background, WORTH, job)
      const { links, expected } = weighed(background)
      const gains = (labels) => byBlock(labels, (i, j) => links(i, j) - resolution * expected(i, j))
      const inside = (table) => (_, at) => at % (Math.sqrt(table.length) + 1) === 0
      const quality = (table) => sum(table.filter(inside(table)))

      const random = new Random(1)
      let labels = labelled(path.size, (i) => i % 5)
      let last = quality(gains(labels))
      for (let round = 0; round < 3; round++) {
        labels = communitiesOf(network, resolution, random, job, { start: labels })
        expect(countOf(labels)).toBe(Math.max(...labels) + 1)
        const table = gains(labels)
        expect(table.filter((gain, at) => !inside(table)(gain, at) && gain > 1e-3)).toEqual([])
        expect(quality(table)).toBeGreaterThanOrEqual(round ? last - 1e-3 : last + 1)
        last = quality(table)
      }
    }),
  )

  it.each(PATHS)(
    'finds planted blocks and not the levels, batched $batched',
    inScope((path) => {
      const network = networkOf(drawn(path, 0.4, 0.04), WORTH, job)
      const labels = communitiesOf(network, 1, new Random(1), job)
      expect(
        agreement(
          labels,
          labelled(path.size, (i) => i % 5),
        ).ari,
      ).toBeGreaterThan(0.98)
    }),
  )
})

describe('mergeDown', () => {
  it.each(range(5))('joins the pairs that a full search at every step would, seed %i', (seed) => {
    const random = new Random(seed)
    const symmetric = () => {
      const lower = range(40).map((i) => range(i).map(() => random.next()))
      return (i, j) => lower[Math.max(i, j)][Math.min(i, j)]
    }
    const [links, expected] = [symmetric(), symmetric()]
    const start = labelled(40, (i) => i % 14)
    const tally = {
      links: Float64Array.from(byBlock(start, links)),
      expected: Float64Array.from(byBlock(start, expected)),
    }
    let naive = start
    for (let count = 14; count >= 1; count--) {
      const merged = mergeDown(start, tally, count)
      expect(new Set(merged)).toEqual(new Set(range(count)))
      expect(countOf([...merged].map((k, i) => `${k} ${naive[i]}`))).toBe(count)
      const gains = byBlock(naive, (i, j) =>
        naive[i] < naive[j] ? links(i, j) - expected(i, j) : -Infinity,
      )
      const pairs = range(count ** 2).filter((at) => at % count > at / count)
      const best = pairs.sort((a, b) => gains[b] - gains[a])[0]
      const [kept, lost] = [Math.floor(best / count), best % count]
      naive = naive.map((k) => (k === lost ? kept : k - Number(k > lost)))
    }
  })
})
