import { agreement } from '@core/base/agreement'
import { Random } from '@core/base/random'
import { refine } from '@core/search/chain'
import { logLabelPrior } from '@core/search/rates'
import { describe, expect, it } from 'vitest'
import { mean, range } from '../../support/models'
import {
  backgroundOf,
  blocksUnderLevels,
  byBlock,
  expectClose,
  inScope,
  job,
  labelled,
  network,
  pairwise,
  sum,
  withPairs,
} from '../background/naive'

const refined = (background, start, structure, sweeps) =>
  refine(background, start, structure, sweeps, new Random(1), job)

/** One layer's counts, and its rates as posterior means under a prior worth two links. */
function naiveLayer(layer, labels, structure) {
  const count = Math.max(...labels) + 1
  const [links, expected] = [layer.links, layer.expected].map((value) => byBlock(labels, value))
  const inside = (at) => at % (count + 1) === 0
  const rateOver = (holds, prior) => {
    const total = (values) => sum(values.filter((_, at) => holds(at)))
    return (total(links) + 2) / (total(expected) + 2 / prior)
  }
  const [within, between] = [rateOver(inside, 1), rateOver((at) => !inside(at), 1)]
  const mixed = structure === 'mixed'
  const rates = links.map((_, at) =>
    mixed || inside(at) ? rateOver((other) => other === at, mixed ? 1 : within) : between,
  )
  const free = (_, at) => mixed || inside(at)
  const once = links.flatMap((total, at) =>
    inside(at) ? total / 2 : mixed && at % count < at / count ? total / 2 : [],
  )
  return {
    counts: { links: links.filter(free), expected: expected.filter(free) },
    cost: sum(once.map((total) => Math.log(1 + total / layer.noise) / 2)),
    /** The Poisson log-likelihood ratio of a pair, were it in communities k and l. */
    gain: (i, j, k, l) => {
      const rate = rates[k * count + l]
      return (layer.links(i, j) * Math.log(rate) - layer.expected(i, j) * (rate - 1)) / layer.noise
    },
  }
}

/** The exact log-probability of the labels under Jeffreys' prior on the shares, one label at a time. */
function exactPrior(labels, count) {
  const seen = new Array(count).fill(0)
  return sum([...labels].map((k, i) => Math.log((seen[k]++ + 0.5) / (i + count / 2))))
}

describe('logLabelPrior', () => {
  it('is within a nat a group of the exact probability for a few large groups', () => {
    const labels = labelled(1000, (i) => Number(i >= 100) + Number(i >= 400))
    expect(Math.abs(logLabelPrior([100, 300, 600]) - exactPrior(labels, 3))).toBeLessThan(3)
  })
})

describe('refine with no sweeps', () => {
  const shapes = [
    { structure: 'cohesive', count: 3 },
    { structure: 'cohesive', count: 40 },
    { structure: 'mixed', count: 5 },
  ]
  const networks = [
    { netOut: [], weighted: false, pairs: false },
    { netOut: ['z'], weighted: false, pairs: false },
    { netOut: ['z'], weighted: true, pairs: false },
    { netOut: ['z', 'y'], weighted: true, pairs: true },
  ]
  it.each(shapes.flatMap((shape) => networks.map((own) => ({ ...shape, ...own }))))(
    'scores $count $structure communities, netting out $netOut, weighted $weighted, pairs $pairs',
    inScope(({ structure, count, netOut, weighted, pairs }) => {
      const fitted = backgroundOf(blocksUnderLevels(240, count, 0.25, 0.04, { weighted }), netOut)
      const background = pairs ? withPairs(fitted) : fitted
      const labels = labelled(240, (i) => (i % 11 ? i % count : 0))
      const result = refined(background, labels, structure, 0)
      const layers = pairwise(background).map((layer) => naiveLayer(layer, labels, structure))
      const savings = layers.map(({ counts, cost, gain }, c) => {
        expectClose(result.rates[c].counts.links, counts.links)
        expectClose(result.rates[c].counts.expected, counts.expected)
        return sum(byBlock(labels, (i, j) => gain(i, j, labels[i], labels[j]))) / 2 - cost
      })
      const prior = (own) =>
        logLabelPrior(range(count).map((k) => own.filter((l) => l === k).length))
      const levels = range(background.levelCount).map((z) =>
        labels.filter((_, i) => background.codes[i] === z),
      )
      const labelling = sum((result.followsLevels ? levels : [labels]).map(prior))
      expect(result.saving).toBeCloseTo(sum(savings) + labelling, 1)
      expect(result.labels).toEqual(labels)
    }),
  )

  it(
    'notices communities that follow the levels',
    inScope(() => {
      const background = backgroundOf(blocksUnderLevels(240, 3, 0.25, 0.04), ['z'])
      const labels = background.codes.map((z, i) => (i % 5 ? z : i % 3))
      expect(refined(background, labels, 'cohesive', 0).followsLevels).toBe(true)
      const unrelated = labelled(240, (i) => i % 3)
      expect(refined(background, unrelated, 'cohesive', 0).followsLevels).toBe(false)
    }),
  )
})

describe('refine', () => {
  it.each([
    { structure: 'cohesive', count: 3, within: 0.3, between: 0.06 },
    { structure: 'cohesive', count: 36, within: 0.7, between: 0.01 },
    { structure: 'mixed', count: 3, within: 0.05, between: 0.3 },
  ])(
    'gives a node with few links its conditional probability among $count $structure communities',
    inScope(({ structure, count, within, between }) => {
      // All other nodes are certain, so a probe's marginal is its conditional given their blocks.
      const probes = [[0], [0, 1], [0, 1, count], [1, 2, count + 1, count + 2]]
      const core = count > 3 ? 20 * count : 450
      const chance = (i, j) =>
        i >= core
          ? Number(probes[i - core].includes(j))
          : i % count === j % count
            ? within
            : between
      const size = core + probes.length
      const background = backgroundOf(network(size, chance))
      const start = labelled(size, (i) => (i < core ? i % count : probes[i - core][0]))
      const { labels, confidence } = refined(background, start, structure, 20)
      expect(labels.subarray(0, core)).toEqual(start.subarray(0, core))
      const { gain } = naiveLayer(pairwise(background)[0], start, structure)
      for (let i = core; i < size; i++) {
        const odds = range(count).map((k) =>
          Math.exp(sum(range(core).map((j) => gain(i, j, k, start[j])))),
        )
        expect(Math.abs(confidence[i] - odds[labels[i]] / sum(odds))).toBeLessThan(0.05)
        expect(odds[labels[i]]).toBeGreaterThan(0.8 * Math.max(...odds))
      }
    }),
  )

  it(
    'is as confident as it is right on a faint planted partition',
    inScope(() => {
      const block = labelled(2000, (i) => i % 2)
      const chance = (i, j) => (block[i] === block[j] ? 0.008 : 0.0025)
      const nodes = range(8).flatMap((seed) => {
        const background = backgroundOf(network(2000, chance, { seed }), [], false)
        const { labels, confidence } = refined(background, block, 'cohesive', 40)
        return range(2000).map((i) => ({
          claimed: confidence[i],
          right: Number(labels[i] === block[i]),
        }))
      })
      for (const sure of [true, false]) {
        const own = nodes.filter(({ claimed }) => claimed > 0.9 === sure)
        expect(own.length).toBeGreaterThan(2000)
        expect(Math.abs(mean(own.map(({ claimed, right }) => claimed - right)))).toBeLessThan(0.03)
      }
    }),
  )

  it.each([
    { size: 400, batched: false },
    { size: 1400, batched: true },
  ])(
    'repairs a start with a third of its labels drawn at random, batched $batched',
    inScope(({ size, batched }) => {
      const background = backgroundOf(blocksUnderLevels(size, 4, 0.25, 0.06), ['z'])
      expect(background.graph.neighbours.length >= 250_000).toBe(batched)
      const [random, block] = [new Random(2), labelled(size, (i) => i % 4)]
      const start = block.map((k) => (random.below(3) ? k : random.below(4)))
      expect(
        agreement(refined(background, start, 'cohesive', 3).labels, block).ari,
      ).toBeGreaterThan(0.97)
    }),
  )

  it.each(['cohesive', 'mixed'])(
    'saves nothing on noise with %s rates',
    inScope((structure) => {
      const background = backgroundOf(network(400, () => 0.03))
      expect(
        refined(
          background,
          labelled(400, (i) => i % 3),
          structure,
          20,
        ).saving,
      ).toBeLessThan(0)
    }),
  )
})
