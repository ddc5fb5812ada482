import { agreement } from '@core/base/agreement'
import { Random } from '@core/base/random'
import { expect, it } from 'vitest'
import { range } from '../../support/models'

const score = (a, b) => agreement(Int32Array.from(a), Int32Array.from(b))

it('matches values worked by hand', () => {
  // Pairs together: 6 and 3, 2 in both, 1.2 by chance. The mutual information is (2/3)·ln 2.
  const { ari, nmi } = score([0, 0, 0, 1, 1, 1], [0, 0, 1, 1, 2, 2])
  expect(ari).toBeCloseTo(0.8 / 3.3, 12)
  expect(nmi).toBeCloseTo(((4 / 3) * Math.LN2) / Math.log(6), 12)
  expect(score([0, 0, 1, 1], [0, 1, 0, 1])).toEqual({ ari: expect.closeTo(-0.5), nmi: 0 })
})

it('ignores names and missing values', () => {
  expect(score([0, 0, 1, 1, -1, 0], [7, 7, 3, 3, 3, -1])).toEqual({ ari: 1, nmi: 1 })
  expect(score([0, 0, 0, 0], [0, 0, 1, 1])).toEqual({ ari: 0, nmi: 0 })
})

it.each([3, 40])('equals a count over all pairs with %i labels', (labels) => {
  const random = new Random(labels)
  const a = range(150).map(() => random.below(labels))
  const b = a.map((label) => (random.next() < 0.5 ? label : random.below(labels)))
  const counts = [0, 0, 0, 0]
  for (const i of range(150)) {
    for (const j of range(i)) counts[2 * +(a[i] === a[j]) + +(b[i] === b[j])]++
  }
  const [neither, onlyB, onlyA, both] = counts
  const spread = (both + onlyA) * (onlyA + neither) + (both + onlyB) * (onlyB + neither)
  expect(score(a, b).ari).toBeCloseTo((2 * (both * neither - onlyA * onlyB)) / spread, 12)
})
