import { testOutcome } from '@core/analysis/outcome/test'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { Matrix, solve } from 'ml-matrix'
import { describe, expect, test } from 'vitest'
import { mean, range } from '../../support/models'

const numeric = (values) => ({ kind: 'numeric', name: 'y', values: Float64Array.from(values) })
const categorical = (codes) => ({
  kind: 'categorical',
  name: 'y',
  levels: range(Math.max(...codes) + 1).map(String),
  codes: Int32Array.from(codes),
})
const run = (column, labels, levels = labels.map(() => 0), seed = 1) =>
  testOutcome(column, Int32Array.from(labels), Int32Array.from(levels), new Random(seed), new Job())

/** Communities follow the covariate, which moves both the outcome's mean and its spread. */
function confounded(seed, effect, nodes = 90) {
  const random = new Random(seed)
  const levels = range(nodes).map((i) => i % 3)
  const labels = levels.map((z) => (random.next() < 0.5 ? z : random.below(3)))
  const values = levels.map((z, i) => 3 * z + effect * labels[i] + (1 + z / 2) * random.normal())
  return { levels, labels, values }
}

describe.each([
  ['numeric', numeric],
  ['categorical', (values) => categorical(values.map((y) => Number(y > 2) + Number(y > 5)))],
])('a %s outcome', (_, columnOf) => {
  const pValues = (draws, effect, stratified) =>
    range(draws).map((seed) => {
      const { levels, labels, values } = confounded(seed, effect)
      return run(columnOf(values), labels, stratified ? levels : undefined, seed + 1000).pValue
    })
  const rejected = (values, level = 0.05) => mean(values.map((p) => Number(p <= level)))

  test('holds its level when the covariate alone matters, where a naive test fails', () => {
    const values = pValues(200, 0, true)
    // Each bound lies about three binomial standard errors from the level.
    expect(rejected(values)).toBeLessThan(0.097)
    expect(Math.abs(rejected(values, 0.5) - 0.5)).toBeLessThan(0.11)
    expect(rejected(pValues(15, 0, false))).toBeGreaterThan(0.7)
  }, 60_000)

  test('finds a real difference', () => {
    expect(rejected(pValues(15, 1.5, true))).toBeGreaterThan(0.8)
  })
})

test('the p-value is that of enumeration: 2 of the 20 splits of 1…6 are as extreme', () => {
  const result = run(numeric([1, 2, 3, 4, 5, 6, NaN, 99]), [0, 0, 0, 1, 1, 1, 1, -1])
  expect(Math.abs(result.pValue - 0.1)).toBeLessThan(0.01)
  expect(result).toMatchObject({ tested: 6, missing: 1, mean: 3.5 })
  expect(result.effectSize.value).toBeCloseTo(13.5 / 17.5)
  expect(result.communities[1]).toMatchObject({ community: 2, sd: 1, quartiles: [4.5, 5, 5.5] })
})

test('partial η² and adjusted means are those of a dense regression', () => {
  const { levels, labels, values } = confounded(7, 1)
  const y = Matrix.columnVector(values)
  const fit = (width) => {
    const rows = levels.map((z, i) => [z === 0, z === 1, z === 2, labels[i] === 1, labels[i] === 2])
    const design = new Matrix(rows.map((row) => row.slice(0, width).map(Number)))
    const coefficients = solve(design, y)
    return { b: coefficients.getColumn(0), error: design.mmul(coefficients).sub(y).norm() ** 2 }
  }
  const { b, error } = fit(5)
  const result = run(numeric(values), labels, levels)
  expect(result.effectSize.value).toBeCloseTo(1 - error / fit(3).error, 6)
  result.communities.forEach(({ adjustedMean }, k) => {
    expect(adjustedMean).toBeCloseTo(mean(b.slice(0, 3)) + [0, b[3], b[4]][k], 6)
  })
})

test('with no covariate, the effect size of a two-by-two table is its φ', () => {
  const result = run(categorical([0, 0, 0, 1, 0, 1, 1, 1]), [0, 0, 0, 0, 1, 1, 1, 1])
  expect(result.effectSize.value).toBeCloseTo(0.5)
  expect(result.communities[0]).toMatchObject({ shares: [0.75, 0.25], expectedShares: [0.5, 0.5] })
})

test.each([numeric, categorical])('what the covariate fixes shows no difference', (columnOf) => {
  const { levels, labels } = confounded(1, 0)
  for (const result of [
    run(columnOf(levels), labels, levels),
    run(columnOf(labels), levels, levels),
  ]) {
    expect(result.pValue).toBe(1)
    expect(result.effectSize.value).toBeCloseTo(0, 6)
  }
})

test('a single community has no test', () => {
  expect(run(numeric([1, 2, 3]), [0, 0, -1])).toBeNull()
})

test.each([
  [numeric([NaN, NaN, NaN, NaN]), /No analysed node has a value in “y”/],
  [numeric([3, 3, NaN, 3]), /single value/],
  [numeric([1, 2, NaN, NaN]), /Only one community/],
  [categorical([0, 1, 2, 3]), /4 different values among 4 nodes/],
])('an unusable column is refused (%#)', (column, message) => {
  expect(() => run(column, [0, 0, 1, 1])).toThrow(message)
})
