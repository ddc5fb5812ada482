import { errorsOverNodes } from '@core/background/node-errors'
import { Random } from '@core/base/random'
import { scoped } from '@core/kernels/heap'
import { Matrix } from 'ml-matrix'
import { describe, expect, it } from 'vitest'
import { mean, range } from '../../support/models'
import { backgroundOf, dense, job, labelled, network, sum } from './naive'

const squares = (values) => {
  const centre = mean(values)
  return sum(values.map((value) => (value - centre) ** 2))
}

describe('errorsOverNodes', () => {
  const size = 200
  /** The estimate is the density, whose score is the same for every pair. */
  function densityErrors(chance) {
    const { graph } = network(size, chance)
    const a = dense(graph)
    const pairs = (size * (size - 1)) / 2
    const density = graph.edgeCount / pairs
    const independent = (density * (1 - density)) / pairs
    const without = range(size).map((left) => {
      const kept = a.filter((_, i) => i !== left).map((row) => sum(row) - row[left])
      return sum(kept) / ((size - 1) * (size - 2))
    })
    const zeros = new Int32Array(size)
    const estimates = {
      scores: [() => 1 / (density * (1 - density))],
      covariance: new Matrix([[independent]]),
      exposures: new Float32Array(size).fill(1),
    }
    const [error] = errorsOverNodes({ graph, codes: zeros, levelCount: 1 }, zeros, estimates, job)
    return { error, independent, jackknife: (squares(without) * (size - 1)) / size }
  }

  it('is the leave-one-node-out jackknife, less the noise that it counts twice', () => {
    const theta = (i) => 0.4 + (1.2 * i) / size
    const { error, independent, jackknife } = densityErrors((i, j) => 0.2 * theta(i) * theta(j))
    expect(jackknife).toBeGreaterThan(5 * independent)
    expect(error / Math.sqrt(jackknife - independent)).toBeCloseTo(1, 1.7)
  })

  it('is never less than independent links would give', () => {
    const { error, independent } = densityErrors((i, j) => Number((i + j) % 2))
    expect(error).toBeCloseTo(Math.sqrt(independent), 10)
  })

  it.each([
    { scale: 'difference', spread: 0 },
    { scale: 'difference', spread: 0.9 },
    { scale: 'ratio', spread: 0 },
    { scale: 'ratio', spread: 0.9 },
  ])('matches the spread of a $scale over draws, as nodes vary by $spread', ({ scale, spread }) => {
    const [z, block] = [(i) => i % 3, (i) => i % 2]
    const link = scale === 'ratio' ? Math.log : (value) => value
    const effects = range(100).map((seed) => {
      const random = new Random(1000 + seed)
      const own = range(size).map(() => 1 + (random.below(2) ? spread : -spread))
      const chance = (i, j) => {
        const base = block(i) === block(j) ? 0.08 : 0.04
        const keen = z(i) === z(j) ? own[i] * own[j] : 0
        return scale === 'ratio' ? base * (1 + 2 * keen) : base + 0.15 * keen
      }
      const dataset = network(size, chance, { columns: { z }, seed })
      return scoped(
        () =>
          backgroundOf(dataset, ['z'], scale === 'ratio').effects(labelled(size, block), job)[0],
      )
    })
    const estimates = effects.map(({ estimate }) => link(estimate))
    const actual = Math.sqrt(squares(estimates) / (effects.length - 1))
    const claimed = mean(effects.map(({ low, high }) => (link(high) - link(low)) / (2 * 1.96)))
    // A hundred draws give a standard deviation to within 7%.
    expect(claimed / actual).toBeGreaterThan(0.8)
    expect(claimed / actual).toBeLessThan(1.25)
    expect(mean(estimates) / link(scale === 'ratio' ? 3 : 0.15)).toBeCloseTo(1, 1)
  })
})
