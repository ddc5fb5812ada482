import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { degree } from '@core/graph/graph'
import {
  chernoffInformation,
  chernoffOf,
  leastSeparation,
  limitingGaussians,
} from '@core/theory/chernoff'
import { homogeneousRatio, rankOneAfter, twoBlockRatio } from '@core/theory/closed-forms'
import { modelSettings, simulationSettings, sweepSettings } from '@core/theory/lab'
import { simulate } from '@core/theory/simulate'
import { runSweep } from '@core/theory/sweep'
import { describe, expect, it } from 'vitest'
import { mean, range, rankOne, run } from '../../support/models'

const of = (settings) => chernoffOf(modelSettings.parse(settings))
const draw = (settings) => simulate(simulationSettings.parse(settings), new Job())

describe('the Chernoff ratio', () => {
  it.each([
    [{ model: 'rank-one', p: 0.3, q: 0.668, beta: 0.49 }, 1.100334],
    [{ model: 'rank-one', p: 0.3, q: 0.564, beta: 0.49 }, 0.910386],
    [{ a: 0.3, b: 0.1, beta: 0.1, communities: 2 }, 0.214286],
    [{ a: 0.3, b: 0.1, beta: 0.05, communities: 4 }, 0.137615],
    [{ a: 0.45, b: 0.1, beta: 0.12, communities: 7 }, 0.471341],
  ])('has the known value for %j', (settings, ratio) => {
    expect(of(settings).ratio).toBeCloseTo(ratio, 5)
  })

  it('agrees with Proposition 1, Corollary 1 and Theorem 2', () => {
    const random = new Random(1)
    for (const communities of range(40).map((i) => 2 + (i % 5))) {
      const [a, b, beta] = [0.25, 0.02, 0.02].map((least) => least + 0.22 * random.next())
      expect(of({ model: 'rank-one', p: b, q: a, beta }).after / rankOneAfter(b, a)).toBeCloseTo(
        1,
        6,
      )
      expect(of({ a, b, beta }).ratio).toBeCloseTo(twoBlockRatio(a, b, beta), 6)
      expect(of({ a, b, beta, communities }).ratio).toBeCloseTo(
        homogeneousRatio(a, b, beta, communities),
        6,
      )
    }
  })

  it('takes an indefinite matrix and unequal blocks', () => {
    // At full rank the separation is sup t(1 − t)·Σ πⱼ(B₁ⱼ − B₂ⱼ)² / (t·v₁ⱼ + (1 − t)·v₂ⱼ).
    const [matrix, shares] = [
      [
        [0.1, 0.6],
        [0.6, 0.3],
      ],
      [0.2, 0.8],
    ]
    const [first, second] = matrix.map((row) => row.map((p) => p * (1 - p)))
    const at = (t) =>
      t *
      (1 - t) *
      2 *
      mean(
        shares.map(
          (share, j) =>
            (share * (matrix[0][j] - matrix[1][j]) ** 2) / (t * first[j] + (1 - t) * second[j]),
        ),
      )
    expect(leastSeparation(matrix, shares)).toBeCloseTo(
      Math.max(...range(9999).map((i) => at((i + 1) / 1e4))),
      7,
    )
  })

  it('is 0 with no effect, has no value for identical blocks, and refuses an impossible chance', () => {
    expect(of({ beta: 0 }).ratio).toBe(0)
    expect(of({ a: 0.2, b: 0.2 }).ratio).toBeNull()
    expect(() => of({ a: 0.9, beta: 0.2 })).toThrow(/block 1 and block 1 at one level is 1.1/)
  })
})

it('Chernoff information between Gaussians has its textbook values', () => {
  const gaussian = (centre, variance) => ({
    mean: Float64Array.of(centre),
    covariance: Float64Array.of(variance),
  })
  expect(chernoffInformation(gaussian(0, 4), gaussian(3, 4))).toBeCloseTo(9 / 32, 7)
  // Variances 1 and r: the maximum of ½(log(1 + s(r − 1)) − s·log r) is at s = 1/log r − 1/(r − 1).
  const s = 1 / Math.log(5) - 1 / 4
  expect(chernoffInformation(gaussian(0, 1), gaussian(0, 5))).toBeCloseTo(
    (Math.log(1 + 4 * s) - s * Math.log(5)) / 2,
    7,
  )
})

it('the limiting covariance is that of a real embedding', () => {
  const dataset = draw({ model: 'rank-one', p: 0.3, q: 0.6, beta: 0, levels: 1, nodes: 1500 })
  const [coordinate] = run(dataset, { method: 'algorithm-1', dimension: 1, blocks: [2] }).embeddings
    .raw
  limitingGaussians(rankOne(0.3, 0.6), [0.5, 0.5]).forEach(
    ({ mean: [centre], covariance: [variance] }, block) => {
      const own = [...coordinate].filter((_, i) => dataset.columns[0].codes[i] === block)
      expect(mean(own)).toBeCloseTo(Math.abs(centre), 2)
      expect((1500 * mean(own.map((x) => (x - mean(own)) ** 2))) / variance).toBeCloseTo(1, 0.6)
    },
  )
})

describe('simulation', () => {
  const degrees = ({ graph }) => range(graph.nodeCount).map((node) => degree(graph, node))

  it('keeps the proportions asked for', () => {
    const { columns } = draw({
      nodes: 200,
      proportions: [1, 3],
      levels: 3,
      levelProportions: [2, 1, 1],
    })
    expect(columns.map(({ codes }) => codes.filter((code) => code === 0).length)).toEqual([50, 100])
  })

  it('spreads the degrees without changing their mean', () => {
    const all = degrees(draw({ nodes: 2000, a: 0.1, b: 0.1, beta: 0, heterogeneity: 0.6 }))
    expect(mean(all) / 200).toBeCloseTo(1, 1)
    // θ is uniform, with variance 0.6²/3, and the links add their own.
    expect(mean(all.map((d) => (d - mean(all)) ** 2)) / (200 ** 2 * 0.12 + 180)).toBeCloseTo(1, 0.7)
  })

  it('links latent positions by their indefinite product', () => {
    const positions = [
      [0.6, 0.3],
      [0.6, -0.3],
    ]
    const { graph } = draw({
      model: 'latent',
      positions,
      negative: 1,
      jitter: 0.05,
      beta: 0.1,
      nodes: 600,
    })
    expect(graph.edgeCount / (300 * 599)).toBeCloseTo(0.36 + 0.05, 1.8)
    expect(() => draw({ model: 'latent', positions: [[0.9], [0.1]], jitter: 0.3 })).toThrow(
      /between node \d+ \(block/,
    )
  })

  it('a sweep shows separation growing, and β recovered', () => {
    const model = simulationSettings.parse({ model: 'rank-one', nodes: 140, beta: 0.3 })
    const [faint, clear] = runSweep(
      model,
      sweepSettings.parse({ sweep: 'q', values: [0.35, 0.75], trials: 3 }),
      new Job(),
    )
    for (const { ari } of faint.scores) expect(ari.mean).toBeLessThan(0.3)
    for (const { ari } of clear.scores) expect(ari.mean).toBeGreaterThan(0.9)
    expect(clear.scores.map(({ beta }) => beta && +beta.mean.toFixed(1))).toEqual([
      null,
      null,
      0.3,
      0.3,
    ])
    expect(() =>
      runSweep(model, sweepSettings.parse({ sweep: 'q', values: [0.5, 0.9] }), new Job()),
    ).toThrow(/is 1.11/)
  })
})
