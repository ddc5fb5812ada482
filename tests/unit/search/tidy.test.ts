import { Random } from '@core/base/random'
import { graphFromEdges } from '@core/graph/builder'
import { nestedAround, nestedIn, splitUpTo, withEveryGroup, withoutStrays } from '@core/search/tidy'
import { describe, expect, it } from 'vitest'
import { cliqueEdges, range } from '../../support/models'
import { countOf, labelled, network } from '../background/naive'

const members = (labels, k) => range(labels.length).filter((i) => labels[i] === k)
const sizesOf = (labels) => range(Math.max(...labels) + 1).map((k) => members(labels, k).length)
const liesIn = (fine, coarse) =>
  countOf([...fine].map((k, i) => `${k} ${coarse[i]}`)) === countOf(fine)

/** Over graphs from empty to well linked, with partitions whose groups are uneven and may be unused. */
function forAll(check) {
  for (const seed of range(200)) {
    const random = new Random(seed)
    const size = 12 + random.below(40)
    const density = 0.2 * random.next() ** 2
    const { graph } = network(size, () => density, { seed, weighted: seed % 2 === 1 })
    const partition = (most) => labelled(size, () => Math.floor(most * random.next() ** 2))
    check({ graph, size, random, partition })
  }
}

describe('splitUpTo', () => {
  it('gives exactly the count, by splitting alone', () =>
    forAll(({ size, random, partition }) => {
      const count = 1 + random.below(size)
      const labels = partition(1 + random.below(count))
      const given = labels.slice()
      const split = splitUpTo(labels, count)
      expect(new Set(split)).toEqual(new Set(range(count)))
      expect(liesIn(split, given)).toBe(true)
      expect(labels).toEqual(given)
    }))

  it('halves the largest group', () => {
    expect(
      sizesOf(
        splitUpTo(
          labelled(13, (i) => Number(i < 10)),
          3,
        ),
      ),
    ).toEqual([3, 5, 5])
  })
})

describe('withEveryGroup', () => {
  it('has every group of the start, and moves nodes only back to theirs', () =>
    forAll(({ size, random, partition }) => {
      const count = 2 + random.below(10)
      const [start, labels] = [random.shuffle(labelled(size, (i) => i % count)), partition(count)]
      const restored = withEveryGroup(labels, start)
      expect(new Set(restored)).toEqual(new Set(range(count)))
      expect(restored.every((k, i) => k === labels[i] || k === start[i])).toBe(true)
      if (countOf(labels) === count) expect(restored).toEqual(labels)
    }))
})

describe('withoutStrays', () => {
  it('leaves no group under three nodes, and keeps the others whole and apart', () =>
    forAll(({ graph, size, random, partition }) => {
      const labels = partition(1 + random.below(size))
      const tidy = withoutStrays(graph, labels)
      expect(Math.min(...sizesOf(tidy))).toBeGreaterThanOrEqual(3)
      const sizes = sizesOf(labels)
      const [before, after] = [labels, tidy].map((own) =>
        own.filter((_, i) => sizes[labels[i]] >= 3),
      )
      expect(liesIn(before, after) && liesIn(after, before)).toBe(true)
    }))

  it('sends a stray where most of its links go, and its dependant after it', () => {
    const edges = [
      ...cliqueEdges([1, 2, 3, 4]),
      ...cliqueEdges([5, 6, 7]),
      [8, 1],
      [8, 5],
      [8, 6],
      [0, 8],
    ]
    const tidy = withoutStrays(graphFromEdges(9, edges), Int32Array.of(3, 0, 0, 0, 0, 1, 1, 1, 2))
    expect(members(tidy, tidy[5])).toEqual([0, 5, 6, 7, 8])
  })
})

describe('nestedAround', () => {
  it('joins whole groups, by the parent that holds most of each', () =>
    forAll(({ partition }) => {
      const [fine, coarse] = [partition(8), partition(3)]
      const around = nestedAround(fine, coarse)
      expect(liesIn(fine, around)).toBe(true)
      expect(sizesOf(around)).not.toContain(0)
      const majority = [...fine].map((k) => {
        const own = members(fine, k)
        return range(3).find((p) => 2 * own.filter((i) => coarse[i] === p).length > own.length)
      })
      const [found, naive] = [around, majority].map((own) =>
        own.filter((_, i) => majority[i] !== undefined),
      )
      expect(liesIn(found, naive) && liesIn(naive, found)).toBe(true)
    }))
})

describe('nestedIn', () => {
  it('lies within the parents, with no stray that is not a whole parent', () =>
    forAll(({ graph, partition }) => {
      const parents = partition(4)
      const nested = nestedIn(graph, partition(10), parents)
      expect(liesIn(nested, parents)).toBe(true)
      const [sizes, parentSizes] = [nested, parents].map(sizesOf)
      expect(sizes).not.toContain(0)
      expect(nested.every((k, i) => sizes[k] >= Math.min(3, parentSizes[parents[i]]))).toBe(true)
    }))

  it('keeps a partition that is nested already', () =>
    forAll(({ graph, size }) => {
      const fine = labelled(size, (i) => i % 4)
      expect(
        nestedIn(
          graph,
          fine,
          fine.map((k) => k >> 1),
        ),
      ).toEqual(fine)
    }))
})
