import { leftoverCaution } from '@core/analysis/leftovers'
import { looksContinuous } from '@core/analysis/measures'
import { Random } from '@core/base/random'
import { expect, test } from 'vitest'
import { range } from '../../support/models'

const random = new Random(1)
const drawn = (draw) => Float64Array.from(range(1000), draw)
const unevenCodes = () => [101, 102, 103, 107, 110, 111, 112, 120, 121, 340, 342][random.below(11)]

test.each([
  ['v', true, () => random.next()],
  ['v', true, () => Math.round(40 + 10 * random.normal())],
  ['v', true, () => random.below(10_000)],
  ['birthYear', true, () => 1950 + random.below(40)],
  ['v', false, unevenCodes],
  ['v', false, () => random.below(20)],
  ['v', false, (i) => i + 1],
  ['dorm_number', false, () => Math.round(40 + 10 * random.normal())],
  ['year', false, () => 2005 + random.below(4)],
  ['dose', false, () => random.below(3) / 2],
  ['empty', false, () => NaN],
])('case %#: %s looks continuous: %s', (name, expected, draw) => {
  expect(looksContinuous({ kind: 'numeric', name, values: drawn(draw) })).toBe(expected)
})

test('communities that straddle the cuts are seen to follow the column', () => {
  const values = drawn(() => 40 * random.next())
  const cut = (width, shift = 0) => Int32Array.from(values, (age) => (age + shift) / width)
  const column = { name: 'age', values, codes: cut(10), isContinuous: false }
  // Halving a uniform bin accounts for three quarters of its variance.
  expect(leftoverCaution(column, cut(10, 5)).text).toMatch(/7[3-7]% of its.*--net-out-distance age/)
  const unrelated = Int32Array.from(values, () => random.below(5))
  expect(leftoverCaution(column, unrelated)).toBe(false)
  expect(leftoverCaution({ ...column, isContinuous: true }, unrelated).text).toMatch(
    /looks continuous/,
  )
})
