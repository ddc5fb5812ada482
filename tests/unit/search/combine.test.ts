import { agreement } from '@core/base/agreement'
import { Random } from '@core/base/random'
import { confidenceIn, consensus, meanAgreement, stabilityOf, vote } from '@core/search/combine'
import { describe, expect, it } from 'vitest'
import { onHeap, range } from '../../support/models'
import { countOf, expectClose, inScope, job, labelled, network } from '../background/naive'

const digits = (text) => Int32Array.from(text, Number)
const voter = (text, last = 1) => ({
  labels: digits(text),
  confidence: Float32Array.from(text, (_, i) => (i === text.length - 1 ? last : 1)),
})

describe('consensus', () => {
  const block = labelled(120, (i) => i % 4)
  const combined = (fits) =>
    consensus(onHeap(network(120, () => 0.4).graph), fits, new Random(1), job)

  it.each([5, 6, 8, 9])(
    'outvotes the errors of %i fits that name groups differently',
    inScope((count) => {
      // Each node is misplaced by one fit, so a pair is parted by two at most.
      const fits = range(count).map((f) =>
        block.map((k, i) => (k + f + (Math.floor(i / 4) % count === f ? 1 : 0)) % 4),
      )
      expect(agreement(combined(fits), block).ari).toBeCloseTo(1, 10)
    }),
  )

  it.each([
    { joining: 1, count: 4 },
    { joining: 4, count: 2 },
  ])(
    'keeps $count groups when $joining of five fits join them in pairs',
    inScope(({ joining, count }) => {
      const fits = range(5).map((f) => (f < joining ? block.map((k) => k >> 1) : block))
      expect(countOf(combined(fits))).toBe(count)
    }),
  )
})

describe('vote', () => {
  const reference = digits('0001110')
  it('follows the majority, whatever it calls the groups', () => {
    expect(vote(reference, [voter('1110000'), voter('0001111'), voter('0001110')])).toEqual(
      digits('0001111'),
    )
  })

  it('lets one sure voter outweigh two that barely lean', () => {
    const voters = [voter('0001110', 0.6), voter('1110001', 0.6), voter('0001111', 0.95)]
    expect(vote(reference, voters)).toEqual(digits('0001111'))
    voters[2] = voter('0001111', 0.65)
    expect(vote(reference, voters)).toEqual(reference)
  })
})

describe('confidenceIn', () => {
  it('averages the voters, spreading a dissenter’s doubt over the other groups', () => {
    const voters = [voter('1112220000', 0.9), voter('0001112221', 0.6), voter('0001112222', 0.7)]
    expectClose(confidenceIn(digits('0001112222'), voters), [
      ...range(9).fill(1),
      (0.9 + 0.2 + 0.7) / 3,
    ])
  })
})

describe('stabilityOf', () => {
  it('gives the Jaccard overlaps and adjusted Rand index of a worked example', () => {
    const { overall, communities } = stabilityOf(digits('00001111'), [
      digits('11110000'),
      digits('00011111'),
    ])
    expectClose(communities, [(1 + 3 / 4) / 2, (1 + 4 / 5) / 2])
    // Of 28 pairs, 12 are together in one fit, 13 in the other and 9 in both.
    const chance = (12 * 13) / 28
    expect(overall).toBeCloseTo((9 - chance) / (12.5 - chance), 10)
  })

  it('sees no agreement between fits that found nothing', () => {
    expect(meanAgreement([digits('0000'), digits('0000')])).toBe(0)
  })
})
