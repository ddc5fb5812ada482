import { agreement } from '@core/base/agreement'
import { graphFromEdges } from '@core/graph/builder'
import { describe, expect, it } from 'vitest'
import {
  cliqueEdges,
  datasetOf,
  homogeneous,
  mean,
  planted,
  range,
  rankOne,
  run,
} from '../../support/models'
import { additive, drawNodes, multiplicative } from '../../support/social'

const summarise = (dataset, options = {}) =>
  run(dataset, { netOut: ['z'], truth: 'block', ...options }).summary
const hubs = { nodes: 900, blocks: 3, levels: 4, spread: 0.7 }

describe('auto', () => {
  it('fits the additive model where degrees are even, and keeps what netting out changed', () => {
    const summary = summarise(
      planted({ nodes: 600, levels: 3, blockMatrix: homogeneous(0.2, 0.1), beta: 0.3 }),
    )
    expect(summary).toMatchObject({
      method: 'refined',
      reason: expect.stringMatching(/chance/),
      warnings: [],
    })
    expect(summary.truth.ari).toBeGreaterThan(0.97)
    expect(Math.abs(summary.beta - 0.3)).toBeLessThan(0.01)
    expect(summary.before.followsCovariate.ari).toBeGreaterThan(0.5)
    expect(summary.after.followsCovariate.ari).toBeLessThan(0.01)
  })

  it('keeps structure that is degree, which degree correction erases', () => {
    const dataset = planted({ nodes: 500, levels: 2, blockMatrix: rankOne(0.3, 0.55), beta: 0.2 })
    expect(summarise(dataset).truth.ari).toBeGreaterThan(0.97)
    expect(summarise(dataset, { method: 'degree-corrected' }).after.sizes).toHaveLength(1)
  })

  it('corrects for degree where there are hubs', () => {
    const summary = summarise(drawNodes({ ...hubs, probability: multiplicative(0.03, 0.004, 5) }))
    expect(summary).toMatchObject({ method: 'degree-corrected', beta: null })
    expect(summary.after.sizes).toHaveLength(3)
    expect(summary.truth.ari).toBeGreaterThan(0.9)
  })

  it('does not split along the covariate where communities are tighter at one level', () => {
    const probability = (u, v) =>
      0.04 * (1 + 2 * u.z) * (1 + 2 * v.z) * (u.block === v.block ? 1 : 0.1 + 0.3 * u.z * v.z)
    const summary = summarise(drawNodes({ nodes: 1000, blocks: 2, levels: 2, probability }))
    expect(summary.truth.ari).toBeGreaterThan(0.97)
  })

  it.each([
    ['dense', 0, additive(0.2, 0.2, 0.3)],
    ['sparse', 0, additive(0.003, 0.003, 0.015)],
    ['with a negative effect', 0, additive(0.1, 0.1, -0.08)],
    ['with hubs', 0.7, multiplicative(0.008, 0.008, 6)],
    ['with mild hubs', 0.3, multiplicative(0.04, 0.04, 3)],
  ])('finds nothing left under a covariate alone: %s', (_name, spread, probability) => {
    for (const seed of range(3)) {
      expect(summarise(drawNodes({ ...hubs, spread, probability, seed })).after.sizes).toHaveLength(
        1,
      )
    }
  })

  it('finds plain communities with no covariate', () => {
    const dataset = drawNodes({ ...hubs, probability: multiplicative(0.06, 0.006, 1) })
    const { summary, community, before } = run(dataset, { truth: 'block' })
    expect(summary.truth.ari).toBeGreaterThan(0.9)
    expect(before).toEqual(community)
    expect(summary.effects).toEqual([])
  })

  it('warns of a covariate with no effect, and of one that is nearly the communities', () => {
    const base = { nodes: 400, blocks: 2, levels: 2 }
    const idle = drawNodes({ ...base, probability: additive(0.3, 0.1, 0) })
    for (const method of ['auto', 'algorithm-2']) {
      expect(summarise(idle, { method }).warnings).toContainEqual(
        expect.stringMatching(/no detectable effect/),
      )
    }
    const twin = drawNodes({ ...base, overlap: 0.85, probability: additive(0.3, 0.1, 0.05) })
    expect(summarise(twin).warnings).toEqual([expect.stringMatching(/nearly coincide/)])
  })
})

describe.each(['refined', 'degree-corrected'])('%s', (method) => {
  it('takes the count as given, and is least sure of the nodes it gets wrong', () => {
    const dataset = drawNodes({
      nodes: 900,
      blocks: 3,
      levels: 2,
      probability: additive(0.035, 0.012, 0.01),
    })
    const { community, confidence, summary } = run(dataset, {
      netOut: ['z'],
      truth: 'block',
      method,
      communities: 3,
    })
    expect(summary.after.sizes).toHaveLength(3)
    const score = (keep) =>
      agreement(
        community.map((k, i) => (keep(confidence[i]) ? k : -1)),
        dataset.columns[0].codes,
      ).ari
    expect(score((value) => value > 0.95)).toBeGreaterThan(score((value) => value < 0.8) + 0.3)
  })

  it('nets out two covariates at once, with an effect for each', () => {
    const probability = (u, v) => additive(0.12, 0.04, 0.2)(u, v) + (u.y === v.y ? 0.1 : 0)
    const summary = summarise(drawNodes({ nodes: 600, blocks: 2, levels: 3, probability }), {
      method,
      netOut: ['z', 'y'],
    })
    expect(summary.truth.ari).toBeGreaterThan(0.95)
    expect(summary.effects.map(({ covariate }) => covariate)).toEqual(['z', 'y'])
    expect(summary.effects[0].low).toBeGreaterThan(summary.effects[1].high)
  })

  it('copes with two hundred levels', () => {
    const dataset = drawNodes({
      nodes: 1500,
      blocks: 2,
      levels: 200,
      probability: additive(0.04, 0.008, 0.7),
    })
    expect(summarise(dataset, { method }).truth.ari).toBeGreaterThan(0.95)
  })

  it('finds groups that link to each other and not within', () => {
    const spread = method === 'refined' ? 0 : 0.7
    const dataset = drawNodes({
      ...hubs,
      blocks: 2,
      spread,
      probability: multiplicative(0.001, 0.03, 3),
    })
    expect(summarise(dataset, { method }).truth.ari).toBeGreaterThan(0.9)
  })

  it('finds communities that only the weights show', () => {
    const graph = graphFromEdges(60, cliqueEdges(range(60)))
    graph.weights = new Float32Array(graph.neighbours.length)
    for (const i of range(60)) {
      for (let edge = graph.offsets[i]; edge < graph.offsets[i + 1]; edge++) {
        const j = graph.neighbours[edge]
        graph.weights[edge] =
          1 + ((i * j) % 7) / 7 + 4 * +(i % 2 === j % 2) + 6 * +(i % 3 === j % 3)
      }
    }
    const dataset = datasetOf(graph, {
      block: range(60).map((i) => i % 2),
      z: range(60).map((i) => i % 3),
    })
    const weighted = { ...dataset, weight: { name: 'w' } }
    expect(summarise(weighted, { method, weight: 'w' }).truth.ari).toBe(1)
    expect(summarise(weighted, { method }).after.sizes).toHaveLength(1)
  })
})

describe('95% intervals', () => {
  const covers = (effect, value) => +(effect.low <= value && value <= effect.high)

  // 88% of 50 draws is 2.3 standard errors below 95%.
  it.each([0, 0.6])('cover β when %f of levels follow the communities', (overlap) => {
    const draws = range(50).map((seed) => {
      const dataset = drawNodes({
        nodes: 160,
        blocks: 2,
        levels: 2,
        overlap,
        seed,
        probability: additive(0.45, 0.1, 0.1),
      })
      return summarise(dataset, { method: 'refined', communities: 2 }).effects[0]
    })
    expect(mean(draws.map((effect) => covers(effect, 0.1)))).toBeGreaterThanOrEqual(0.88)
    expect(mean(draws.map(({ low, high }) => high - low))).toBeLessThan(0.04)
  })

  it.each([0, 0.6])('cover the ratio when %f of levels follow the communities', (overlap) => {
    const draws = range(50).map((seed) => {
      const probability = multiplicative(0.09, 0.012, 2)
      const dataset = drawNodes({
        nodes: 300,
        blocks: 2,
        levels: 3,
        spread: 0.35,
        overlap,
        seed,
        probability,
      })
      return summarise(dataset, { method: 'degree-corrected', communities: 2 }).effects[0]
    })
    expect(mean(draws.map((effect) => covers(effect, 2)))).toBeGreaterThanOrEqual(0.88)
    expect(mean(draws.map(({ low, high }) => high / low))).toBeLessThan(1.25)
    const diagonal = draws.map(({ levelMatrix }) => levelMatrix.values[0][0])
    expect(mean(diagonal)).toBeCloseTo(2, 1)
  })
})

it('leiden finds each clique of a ring, as one connected community', () => {
  const cliques = range(8).flatMap((k) => cliqueEdges(range(7).map((i) => 7 * k + i)))
  const ring = range(8).map((k) => [7 * k, (7 * k + 8) % 56])
  const dataset = datasetOf(graphFromEdges(56, [...cliques, ...ring]), {
    block: range(56).map((i) => Math.floor(i / 7)),
  })
  expect(run(dataset, { method: 'leiden', truth: 'block' }).summary.truth.ari).toBe(1)
})
