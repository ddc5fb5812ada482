// Each kernel against a naive version. `mixtureStep` is checked with the mixtures.
import { Random } from '@core/base/random'
import { symmetricEigenpairs } from '@core/linalg/dense'
import { allocate, copyToHeap, scoped } from '@core/kernels/heap'
import { runKernel } from '@core/kernels/calls'
import { LANES, Panels } from '@core/linalg/panels'
import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { describe, expect, it } from 'vitest'
import { range } from '../../support/models'

const sum = (values) => values.reduce((total, value) => total + value, 0)
const sumOver = (length, term) => sum(range(length).map(term))
const table = (rows, columns, entry) =>
  range(rows).flatMap((row) => range(columns).map((column) => entry(row, column)))

/** The largest error, relative to the largest expected value, is within `tolerance`. */
function expectClose(actual, expected, tolerance = 1e-5) {
  expect(actual.length).toBe(expected.length)
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
  const error = largest(expected.map((value, i) => value - actual[i]))
  expect(error).toBeLessThanOrEqual(tolerance * Math.max(1, largest(expected)))
}

/** A test with its own scope of the heap, and seeded arrays on it. */
const seeded = (check) => (parameter) => {
  const random = new Random(1)
  const drawn = (type, length, draw) => copyToHeap(type, range(length).map(draw))
  const draw = {
    normal: (length) => drawn(Float32Array, length, () => random.normal()),
    positive: (length) => drawn(Float32Array, length, () => 0.1 + random.next()),
    codes: (length, count) => drawn(Int32Array, length, () => random.below(count)),
    /** Rows of 0 to 10 entries, which leave every remainder of an unrolled loop. */
    sparse(rows) {
      const offsets = allocate(Uint32Array, rows + 1)
      for (let row = 0; row < rows; row++) offsets[row + 1] = offsets[row] + ((row + 7) % 11)
      const neighbours = draw.codes(offsets[rows], rows)
      const entries = (row) => range(offsets[row + 1] - offsets[row]).map((k) => offsets[row] + k)
      return { offsets, neighbours, weights: draw.positive(neighbours.length), entries }
    },
  }
  scoped(() => check(draw, parameter))
}

describe.each([
  { rows: 1, cost: 0, chunks: 'one chunk' },
  { rows: 7, cost: 1e9, chunks: 'a chunk each' },
  { rows: 1031, cost: 0, chunks: 'one chunk' },
  { rows: 1031, cost: 3e5, chunks: 'three chunks' },
])('$rows rows in $chunks', ({ rows, cost }) => {
  const workload = { rows, cost }
  const panel = (entry) => table(rows, LANES, entry)

  it(
    'adjacencyProduct sums the neighbours’ rows',
    seeded((draw) => {
      const { offsets, neighbours, entries } = draw.sparse(rows)
      const [x, y] = [draw.normal(rows * LANES), draw.normal(rows * LANES)]
      runKernel('adjacencyProduct', workload, [offsets, neighbours, x, y])
      expectClose(
        y,
        panel((i, a) => sum(entries(i).map((e) => x[neighbours[e] * LANES + a]))),
      )
    }),
  )

  it(
    'weightedProduct weights them',
    seeded((draw) => {
      const { offsets, neighbours, weights, entries } = draw.sparse(rows)
      const [x, y] = [draw.normal(rows * LANES), draw.normal(rows * LANES)]
      runKernel('weightedProduct', workload, [offsets, neighbours, weights, x, y])
      const term = (e, a) => weights[e] * x[neighbours[e] * LANES + a]
      expectClose(
        y,
        panel((i, a) => sum(entries(i).map((e) => term(e, a)))),
      )
    }),
  )

  it(
    'scaleRows scales each row',
    seeded((draw) => {
      const [scale, x, y] = [rows, rows * LANES, rows * LANES].map(draw.normal)
      runKernel('scaleRows', workload, [scale, x, y])
      expectClose(
        y,
        panel((i, a) => scale[i] * x[i * LANES + a]),
      )
    }),
  )

  it(
    'levelSums sums the scaled rows of each level',
    seeded((draw) => {
      const [codes, scale, x] = [draw.codes(rows, 5), draw.normal(rows), draw.normal(rows * LANES)]
      const sums = runKernel('levelSums', { ...workload, sums: 5 * LANES }, [codes, scale, x])
      const term = (i, z, a) => (codes[i] === z ? scale[i] * x[i * LANES + a] : 0)
      expectClose(
        sums,
        table(5, LANES, (z, a) => sumOver(rows, (i) => term(i, z, a))),
      )
    }),
  )

  it(
    'addLevelRows adds its level’s row to each row',
    seeded((draw) => {
      const codes = draw.codes(rows, 5)
      const [scale, byLevel, y] = [rows, 5 * LANES, rows * LANES].map(draw.normal)
      const expected = panel((i, a) => y[i * LANES + a] + scale[i] * byLevel[codes[i] * LANES + a])
      runKernel('addLevelRows', workload, [codes, scale, byLevel, y])
      expectClose(y, expected)
    }),
  )

  it.for([1, 2, 3])(
    'nearestCentres assigns points and ignores %i of padding',
    seeded((draw, padding) => {
      const [points, d, count] = [rows * LANES - padding, 3, 5]
      const [quads, centres] = [draw.normal(rows * LANES * d), draw.normal(count * d)]
      const labels = allocate(Int32Array, rows * LANES)
      const distances = allocate(Float32Array, rows * LANES)
      const parameters = [quads, points, d, centres, count, labels, distances]
      const sums = runKernel(
        'nearestCentres',
        { rows, cost, sums: count * (d + 1) + 1 },
        parameters,
      )

      const x = (i, a) => quads[(Math.floor(i / LANES) * d + a) * LANES + (i % LANES)]
      const squared = range(points).map((i) =>
        range(count).map((k) => sumOver(d, (a) => (x(i, a) - centres[k * d + a]) ** 2)),
      )
      const least = squared.map((row) => Math.min(...row))
      const nearest = squared.map((row, i) => row.indexOf(least[i]))
      const moments = table(count, d + 1, (k, a) =>
        sumOver(points, (i) => (nearest[i] === k) * (a === 0 ? 1 : x(i, a - 1))),
      )
      expect([...labels.subarray(0, points)]).toEqual(nearest)
      expectClose(distances.subarray(0, points), least)
      expectClose(sums, [...moments, sum(least)])
    }),
  )
})

describe.each([1, 255, 257, 25_013])('panels of %i rows', (rows) => {
  /** Four random panels, and their columns as they were. */
  function drawPanels(draw) {
    const panels = new Panels(rows, 4)
    for (const p of range(4)) panels.panel(p).set(draw.normal(rows * LANES))
    return { panels, columns: range(4 * LANES).map((j) => panels.column(j)) }
  }

  it(
    'panelDots gives the inner products',
    seeded((draw) => {
      const { panels, columns } = drawPanels(draw)
      const dot = (j, a) => sumOver(rows, (i) => columns[LANES + j][i] * columns[a][i])
      expectClose(panels.dots(1, 4, panels.panel(0)), table(3 * LANES, LANES, dot))
    }),
  )

  it(
    'panelMix multiplies in place, and leaves the other panels alone',
    seeded((draw) => {
      const { panels, columns } = drawPanels(draw)
      const mix = range(3 * LANES).map(() => draw.normal(2 * LANES))
      panels.mix(1, 4, 1, 2, (row, column) => mix[row][column])
      columns.forEach((column, j) => {
        const mixed = (i) => sum(mix.map((row, k) => columns[LANES + k][i] * row[j - LANES]))
        const overwritten = j >= LANES && j < 3 * LANES
        expectClose(panels.column(j), overwritten ? range(rows).map(mixed) : [...column])
      })
    }),
  )
})

describe.each([1, 2, 7, 30, 61])('diagonalise at size %i', (size) => {
  const random = new Random(size)
  const noise = Matrix.rand(size, size, { random: () => random.normal() })
  it.each([
    ['a random matrix', Matrix.add(noise, noise.transpose())],
    ['repeated eigenvalues', Matrix.ones(size, size).add(Matrix.eye(size))],
    ['zeros', Matrix.zeros(size, size)],
  ])('agrees with ml-matrix on %s', (_, matrix) => {
    const pairs = symmetricEigenpairs(size, (i, j) => matrix.get(i, j))
    const values = pairs.map(({ value }) => value)
    const ascending = (numbers) => [...numbers].sort((a, b) => a - b)
    const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true })
    expectClose(ascending(values), ascending(realEigenvalues), 1e-11)

    const vectors = new Matrix(pairs.map(({ vector }) => [...vector]))
    const rebuilt = vectors.transpose().mmul(Matrix.diag(values)).mmul(vectors)
    expectClose(rebuilt.to1DArray(), matrix.to1DArray(), 1e-11)
    expectClose(vectors.mmul(vectors.transpose()).to1DArray(), Matrix.eye(size).to1DArray(), 1e-11)
  })
})
