// Whole runs on planted networks: the answer is right, and says how far to believe it.
import { agreement } from '@core/base/agreement'
import { describe, expect, it } from 'vitest'
import { run } from '../../support/models'
import { nestedNetwork } from '../../support/nested'
import { drawNodes, multiplicative } from '../../support/social'

const summarise = (model, options = {}) =>
  run(drawNodes(model), { netOut: ['z'], truth: 'block', ...options }).summary

describe('the default method', () => {
  it.each([
    { communities: 2, spread: 0 },
    { communities: 5, spread: 0.6 },
  ])('has no evidence for $communities groups asked of noise', ({ communities, spread }) => {
    const probability = multiplicative(0.02, 0.02, 3)
    const summary = summarise(
      { nodes: 400, blocks: 1, levels: 3, spread, probability },
      { communities },
    )
    expect(summary.after.sizes).toHaveLength(communities)
    expect(summary.evidence).toBe('none')
  })

  it('recovers communities that overlap the covariate by 70%, and its ratio', () => {
    const probability = multiplicative(0.06, 0.012, 2)
    const summary = summarise({
      nodes: 750,
      blocks: 3,
      levels: 3,
      overlap: 0.7,
      spread: 0.5,
      probability,
    })
    expect(summary).toMatchObject({ evidence: 'strong', removed: false })
    expect(summary.truth.ari).toBeGreaterThan(0.9)
    const [{ scale, estimate, low, high }] = summary.effects
    expect(scale).toBe('ratio')
    // Ignoring the communities would give about 4.
    expect(Math.abs(estimate - 2)).toBeLessThan(0.2)
    expect(low).toBeGreaterThan(1.6)
    expect(low).toBeLessThan(2)
    expect(high).toBeGreaterThan(2)
    expect(high).toBeLessThan(2.5)
  })

  it.each([0, 0.5])('finds groups that link to each other, as θ varies by %f', (spread) => {
    const probability = multiplicative(0.008, 0.05, 3)
    const summary = summarise({ nodes: 450, blocks: 2, levels: 3, spread, probability })
    expect(summary.evidence).toBe('strong')
    expect(summary.truth.ari).toBeGreaterThan(0.9)
  })

  it('finds 50 groups of 12, below the resolution limit of modularity', () => {
    const summary = summarise({
      nodes: 600,
      blocks: 50,
      levels: 2,
      probability: multiplicative(0.5, 0.004, 1.8),
    })
    expect(summary.evidence).toBe('strong')
    expect(summary.after.sizes).toHaveLength(50)
    expect(summary.truth.ari).toBeGreaterThan(0.97)
  })

  it('finds wings and the teams within them as two scales', () => {
    const { dataset, wing, team } = nestedNetwork(800)
    const { summary, scales } = run(dataset, { netOut: ['z'] })
    expect(summary.scales).toEqual([4, 16])
    const [coarse, fine] = scales.map(({ community }) => community)
    expect(agreement(coarse, Int32Array.from(wing)).ari).toBeGreaterThan(0.97)
    expect(agreement(fine, Int32Array.from(team)).ari).toBeGreaterThan(0.95)
    expect(new Set([...fine].map((k, i) => `${k} ${coarse[i]}`)).size).toBe(16)
  })

  it.each([1, 2, 7, 40])(
    'gives exactly %i groups when asked, though there are four',
    (communities) => {
      const model = { nodes: 200, blocks: 4, levels: 2, probability: multiplicative(0.2, 0.01, 2) }
      for (const method of ['refined', 'degree-corrected']) {
        const { sizes } = summarise(model, { communities, method }).after
        expect(sizes.filter((size) => size > 0)).toHaveLength(communities)
      }
    },
  )

  it('warns when communities that are the covariate go with it', () => {
    const summary = summarise({
      nodes: 300,
      blocks: 3,
      levels: 3,
      overlap: 1,
      probability: multiplicative(0.15, 0.02, 1),
    })
    expect(summary).toMatchObject({
      removed: true,
      evidence: 'none',
      before: { sizes: [100, 100, 100] },
      after: { sizes: [300] },
    })
    expect(summary.warnings).toContainEqual(
      expect.stringMatching(/removed 3 well-supported groups/),
    )
  })
})
