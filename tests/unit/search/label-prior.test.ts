import { Random } from '@core/base/random'
import { refine } from '@core/search/chain'
import { describe, expect, it } from 'vitest'
import { run } from '../../support/models'
import { drawNodes, multiplicative } from '../../support/social'
import { backgroundOf, inScope, job, labelled, network } from '../background/naive'

describe('labels drawn without regard to the levels', () => {
  it.each([
    { levels: 6, count: 5 },
    { levels: 6, count: 40 },
    { levels: 30, count: 10 },
    { levels: 100, count: 4 },
  ])(
    'cost their entropy: $count communities over $levels levels',
    inScope(({ levels, count }) => {
      const random = new Random(1)
      const background = backgroundOf(
        network(600, () => 0.02, { columns: { z: (i) => i % levels } }),
        ['z'],
      )
      const labels = labelled(600, () => random.below(count))
      const { saving, rates, followsLevels } = refine(
        background,
        labels,
        'cohesive',
        0,
        random,
        job,
      )
      const logPrior = rates.reduce((rest, { gain, cost }) => rest - gain + cost, saving)
      // No code beats the true one by 5 nats, except with probability e⁻⁵.
      expect(logPrior + 600 * Math.log(count)).toBeLessThan(5)
      expect(followsLevels).toBe(false)
    }),
  )
})

it('finds nothing in noise under a covariate of many small levels', () => {
  const probability = multiplicative(0.006, 0.006, 3)
  const { summary } = run(drawNodes({ nodes: 600, blocks: 1, levels: 60, probability }), {
    netOut: ['z'],
  })
  expect(summary.evidence).toBe('none')
})
