// The default method's accuracy on planted networks with hubs, where no real ones are at hand. Each is
// hard enough that a worse search shows, and its floor is about 0.04 under the mean ARI reached.
import { expect, test } from 'vitest'
import { mean, run } from '../../support/models'
import { drawNodes, multiplicative } from '../../support/social'

const SEEDS = [1, 2, 3]

const CASES = {
  'a covariate much stronger than the communities': {
    model: { blocks: 3, levels: 4, probability: multiplicative(0.022, 0.005, 8) },
    floor: 0.8,
  },
  'few links to a node': {
    model: { blocks: 2, levels: 3, probability: multiplicative(0.012, 0.002, 4) },
    floor: 0.8,
  },
  'a covariate that half follows the communities': {
    model: { blocks: 4, levels: 4, overlap: 0.5, probability: multiplicative(0.03, 0.006, 4) },
    floor: 0.7,
  },
  'twelve small communities': {
    model: { blocks: 12, levels: 3, probability: multiplicative(0.08, 0.005, 4) },
    floor: 0.83,
  },
}

test.each(Object.keys(CASES))('with hubs and %s, the planted blocks are found', (name) => {
  const { model, floor } = CASES[name]
  const scores = SEEDS.map((seed) => {
    const dataset = drawNodes({ nodes: 600, spread: 0.8, seed, ...model })
    return run(dataset, { netOut: ['z'], truth: 'block' }).summary.truth.ari
  })
  expect(mean(scores)).toBeGreaterThan(floor)
})
