import { firstElbow } from '@core/methods/elbow'
import { simpleAverage, weightedAverage } from '@core/methods/paper/beta'
import { describe, expect, it } from 'vitest'
import { homogeneous, planted, range, rankOne, run } from '../../support/models'

it('puts the elbow at the planted gap', () => {
  expect(firstElbow([10, 9.5, 9, 2, 1.9, 1.8, 1.7])).toBe(3)
  expect(firstElbow([100, 9.5, 9, 2, 1.9])).toBe(1)
})

describe('estimators of β', () => {
  const exact = (levels, beta) => {
    const cells = range(2 * levels).map((cell) => [Math.floor(cell / levels), cell % levels])
    const base = rankOne(0.3, 0.6)
    return {
      matrix: cells.map(([k, y]) => cells.map(([l, z]) => base[k][l] + beta * +(y === z))),
      community: Int32Array.from(cells, ([k]) => k),
      shares: cells.map(([, y]) => range(levels).map((z) => +(y === z))),
    }
  }

  it.each([
    [2, 0.4],
    [5, -0.05],
  ])('are exact on an exact matrix of %i levels', (levels, beta) => {
    expect(simpleAverage(exact(levels, beta))).toBeCloseTo(beta, 12)
    expect(weightedAverage(exact(levels, beta))).toBeCloseTo(beta, 12)
  })

  it('differ when every block has the same commonest level: only 2b has pairs', () => {
    const evidence = {
      ...exact(2, 0.4),
      shares: [
        [1, 0],
        [0.6, 0.4],
        [1, 0],
        [0.6, 0.4],
      ],
    }
    expect(simpleAverage(evidence)).toBeNull()
    expect(weightedAverage(evidence)).toBeGreaterThan(0)
  })
})

describe('the paper’s algorithms', () => {
  const given = { netOut: ['z'], truth: 'block' }
  // Table II of the paper has ARI 0.999 for both algorithms here.
  const easy = planted({ nodes: 260, levels: 2, blockMatrix: rankOne(0.3, 0.668), beta: 0.49 })

  it.each(['algorithm-1', 'algorithm-2'])(
    '%s recovers the rank-one model and its 4 blocks',
    (method) => {
      const { summary } = run(easy, { ...given, method, dimension: 3 })
      expect(summary.truth.ari).toBeGreaterThan(0.96)
      expect(summary.before.sizes).toHaveLength(4)
      const diagonal = summary.blockMatrix.values.map((row, k) => row[k]).sort()
      const expected = [0.58, 0.58, 0.936, 0.936]
      diagonal.forEach((value, k) => expect(Math.abs(value - expected[k])).toBeLessThan(0.05))
    },
  )

  it.each(['sa', 'wa', 0.49])('estimates or takes β: %s', (beta) => {
    const { summary } = run(easy, { ...given, method: 'algorithm-2', dimension: 3, beta })
    expect(Math.abs(summary.beta - 0.49)).toBeLessThan(0.02)
  })

  it('nets out a negative effect of three levels, which needs the eigenvalues’ signs', () => {
    const dataset = planted({
      nodes: 900,
      levels: 3,
      blockMatrix: homogeneous(0.3, 0.22),
      beta: -0.2,
    })
    const { summary } = run(dataset, { ...given, method: 'algorithm-2', dimension: 4, blocks: [6] })
    expect(summary.scree.raw.eigenvalues.slice(0, 4).map(Math.sign)).toEqual([1, -1, -1, 1])
    expect(Math.abs(summary.beta + 0.2)).toBeLessThan(0.015)
    expect(summary.truth.ari).toBeGreaterThan(0.95)
    expect(summary.after.followsCovariate.ari).toBeLessThan(0.01)
  })
})
