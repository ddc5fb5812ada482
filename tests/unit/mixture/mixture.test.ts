import { agreement } from '@core/base/agreement'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { scoped } from '@core/kernels/heap'
import { FAMILIES, parameterCount } from '@core/mixture/families'
import { componentsOfPartition, mixtureFrom, runEm, varianceFloor } from '@core/mixture/gaussian'
import { kMeans } from '@core/mixture/kmeans'
import { Points } from '@core/mixture/points'
import { selectMixture } from '@core/mixture/select'
import { determinant, inverse, Matrix } from 'ml-matrix'
import { describe, expect, it } from 'vitest'
import { range } from '../../support/models'

/** Each cluster is [x, y, spread of x, spread of y, tilt]. */
function draw(clusters, size, seed = 1) {
  const random = new Random(seed)
  const labels = Int32Array.from(range(size), (i) => i % clusters.length)
  const rows = [...labels].map((k) => {
    const [x, y, sx, sy, tilt = 0] = clusters[k]
    const u = random.normal()
    return [x + sx * u, y + sy * random.normal() + tilt * u]
  })
  return { labels, rows, columns: [0, 1].map((c) => Float32Array.from(rows, (row) => row[c])) }
}

function naiveLogLikelihood(rows, { components }) {
  const density = (row, { weight, mean, covariance: c }) => {
    const sigma =
      c.length === 2
        ? Matrix.diag([...c])
        : new Matrix([
            [c[0], c[1]],
            [c[1], c[2]],
          ])
    const offset = Matrix.columnVector(row.map((value, a) => value - mean[a]))
    const squared = offset.transpose().mmul(inverse(sigma)).mmul(offset).get(0, 0)
    return (weight * Math.exp(-squared / 2)) / (2 * Math.PI * Math.sqrt(determinant(sigma)))
  }
  const sum = (values) => values.reduce((a, b) => a + b)
  return sum(rows.map((row) => Math.log(sum(components.map((part) => density(row, part))))))
}

const select = (columns, counts) => selectMixture(columns, counts, new Random(1), new Job())

describe('EM', () => {
  const { rows, columns } = draw(
    [
      [0, 0, 1, 0.5, 0.8],
      [2, 1, 0.4, 1],
      [-2, 2, 1, 1, -1],
    ],
    301,
  )
  const parts = componentsOfPartition(
    columns,
    Int32Array.from(rows, ([x]) => (x < -1 ? 0 : x < 0 ? 1 : 2)),
    3,
  )

  it.each(FAMILIES)('matches a naive likelihood and never lowers it: $name', (family) => {
    const start = mixtureFrom(parts, family, varianceFloor(columns))
    const fits = range(8).map((steps) =>
      scoped(() => runEm(new Points(columns), start, steps, new Job())),
    )
    fits.forEach((fit, steps) => {
      expect(fit.logLikelihood).toBeCloseTo(naiveLogLikelihood(rows, fit.mixture), 2)
      if (steps > 0) expect(fit.logLikelihood).toBeGreaterThan(fits[steps - 1].logLikelihood - 1e-3)
    })
  })

  it('counts parameters as mclust does for 3 components in 4 dimensions', () => {
    expect(FAMILIES.map((family) => parameterCount(family, 3, 4))).toEqual([15, 17, 18, 26, 24, 44])
  })
})

describe('selectMixture', () => {
  it.each([
    [
      'spherical, shared',
      [
        [0, 0, 1, 1],
        [9, 0, 1, 1],
        [0, 9, 1, 1],
      ],
    ],
    [
      'spherical, varying',
      [
        [0, 0, 1, 1],
        [9, 0, 0.3, 0.3],
        [0, 12, 2, 2],
      ],
    ],
    [
      'diagonal, shared',
      [
        [0, 0, 1, 0.3],
        [9, 0, 1, 0.3],
        [0, 9, 1, 0.3],
      ],
    ],
    [
      'diagonal, varying',
      [
        [0, 0, 1, 0.3],
        [9, 0, 0.3, 1],
        [0, 9, 1, 1],
      ],
    ],
    [
      'full, shared',
      [
        [0, 0, 1, 0.3, 1],
        [9, 0, 1, 0.3, 1],
        [0, 9, 1, 0.3, 1],
      ],
    ],
    [
      'full, varying',
      [
        [0, 0, 1, 0.3, 1],
        [9, 0, 1, 0.3, -1],
        [0, 9, 1, 1],
      ],
    ],
  ])('recovers the count and the family: %s', (family, clusters) => {
    const { columns, labels } = draw(clusters, 900)
    const fit = select(columns, [1, 2, 3, 4, 5])
    expect(fit.selection.chosen).toEqual({ count: 3, family })
    expect(agreement(fit.labels, labels).ari).toBeGreaterThan(0.99)
  })

  it('splits the signal when a noise coordinate is wider, at any scale and from a sample', () => {
    for (const scale of [1e-6, 1, 1e4]) {
      const clusters = [
        [0, 0, 1, 30],
        [4, 0, 1, 30],
      ].map((row) => row.map((value) => scale * value))
      const { columns, labels } = draw(clusters, 10_001)
      // Two standard deviations each side misplace 2.3% of points: an ARI of 0.91.
      expect(agreement(select(columns, [2]).labels, labels).ari).toBeGreaterThan(0.89)
    }
  })

  it('stays finite when points coincide', () => {
    const { columns, labels } = draw(
      [
        [0, 0, 0, 0],
        [5, 5, 1, 1],
      ],
      200,
    )
    const fit = select(columns, [2, 3])
    expect(fit.selection.candidates.every(({ score }) => Number.isFinite(score))).toBe(true)
    expect(agreement(fit.labels, labels).ari).toBe(1)
  })
})

it('k-means recovers separate clusters, with the inertia of their variance', () => {
  const { columns, labels } = draw(
    range(6).map((k) => [20 * k, 20 * (k % 2), 1, 1]),
    30_002,
  )
  const fit = kMeans(columns, 6, 5, new Random(1), new Job())
  expect(agreement(fit.labels, labels).ari).toBe(1)
  expect(fit.inertia / 30_002).toBeCloseTo(2, 1)
})
