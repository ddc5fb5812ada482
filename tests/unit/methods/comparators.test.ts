import { agreement } from '@core/base/agreement'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { crossFactors } from '@core/graph/columns'
import { copyToHeap, scoped } from '@core/kernels/heap'
import { casc } from '@core/methods/comparators/casc'
import { estimatePairEffects } from '@core/methods/comparators/pair-effects'
import { pcabmMle, pcabmScwa } from '@core/methods/comparators/pcabm'
import { sca } from '@core/methods/comparators/sca'
import { scc } from '@core/methods/comparators/scc'
import { analysisOptions } from '@core/methods/options'
import { evenCells, sampleBlockModel } from '@core/theory/block-model'
import { expect, test } from 'vitest'
import { homogeneous, mean, onHeap, range } from '../../support/models'

function apply(method, graph, columns, options = {}) {
  const covariates = columns.map((codes) => {
    return { name: 'z', codes, levels: range(Math.max(...codes) + 1).map(String) }
  })
  return scoped(() => {
    const weights = graph.weights && copyToHeap(Float32Array, graph.weights)
    const task = {
      graph: { ...onHeap(graph), weights },
      covariates,
      covariate: crossFactors(covariates, graph.nodeCount),
      options: analysisOptions.parse(options),
      random: new Random(1),
      warn: expect.unreachable,
    }
    const fit = method(task, new Job())
    return { ...fit, ...fit.scales?.[0] }
  })
}

const ari = (a, b) => agreement(a, b).ari
const draw = (model) => sampleBlockModel(model, new Random(3))
const plain = (blockMatrix, cellSizes = evenCells(900, blockMatrix.length, 2)) =>
  draw({ cellSizes, blockMatrix, beta: 0 })

/** Two blocks; sharing the first covariate multiplies the rate by 6, and the second by `second`. */
function multiplicative(within, between, second = 1) {
  const bit = (cell, at) => (cell >> at) & 1
  const cellMatrix = range(8).map((a) =>
    range(8).map((b) => {
      const same = (at) => bit(a, at) === bit(b, at)
      return (same(2) ? within : between) * (same(0) ? 6 : 1) * (same(1) ? second : 1)
    }),
  )
  const { graph, block, level } = draw({ cellSizes: evenCells(1200, 2, 4), cellMatrix })
  return { graph, block, columns: [0, 1].map((at) => level.map((z) => bit(z, at))) }
}

const LINK_METHODS = Object.entries({ sca, casc, pcabmScwa, pcabmMle })

test.each(LINK_METHODS)('%s finds and counts plain blocks with no covariate', (_, method) => {
  for (const count of [2, 3, 5]) {
    const { graph, block } = plain(homogeneous(0.2, 0.03, count))
    const { labels, before, confidence, embeddings } = apply(method, graph, [])
    expect(ari(labels, block)).toBeGreaterThan(0.98)
    expect(before).toEqual(labels)
    expect(embeddings.raw.scree.dimension).toBe(count)
    expect(confidence.every((value) => value >= 0.5 && value <= 1)).toBe(true)
  }
})

test.each(LINK_METHODS)('%s finds blocks that only the weights show', (_, method) => {
  const { graph, block } = plain(homogeneous(0.08, 0.08))
  const weights = new Float32Array(graph.neighbours.length)
  block.forEach((k, i) => {
    for (let at = graph.offsets[i]; at < graph.offsets[i + 1]; at++) {
      weights[at] = block[graph.neighbours[at]] === k ? 500 : 100
    }
  })
  const { labels } = apply(method, { ...graph, weights }, [], { communities: 2 })
  expect(ari(labels, block)).toBeGreaterThan(0.98)
})

test.each(LINK_METHODS)('%s is less confident where it is wrong', (_, method) => {
  const { graph, block } = plain(homogeneous(0.04, 0.02))
  const { labels, confidence } = apply(method, graph, [], { communities: 2 })
  const groups = [0, 1].map((flip) => confidence.filter((_, i) => (labels[i] ^ flip) === block[i]))
  const [wrong, right] = groups.sort((a, b) => a.length - b.length).map(mean)
  expect(wrong).toBeLessThan(right - 0.05)
})

test('SCC returns a covariate’s levels, pools noisy ones, and needs at least one', () => {
  const { graph, block, level } = plain(homogeneous(0.05, 0.05))
  expect(ari(apply(scc, graph, [level]).labels, level)).toBe(1)
  const random = new Random(2)
  const noisy = range(5).map(() => block.map((k) => k ^ Number(random.next() < 0.15)))
  // A majority of five is right 97% of the time, an ARI of 0.9; one alone gives 0.49.
  expect(ari(apply(scc, graph, noisy, { communities: 2 }).labels, block)).toBeGreaterThan(0.83)
  expect(() => apply(scc, graph, [])).toThrow(/none was chosen/)
})

test('CASC beats both the links and the covariates when each is a noisy sign of the blocks', () => {
  const { graph, block } = plain(homogeneous(0.036, 0.016))
  const random = new Random(2)
  const noisy = range(3).map(() => block.map((k) => k ^ Number(random.next() < 0.2)))
  const [both, covariates] = [casc, scc].map((method) => {
    return apply(method, graph, noisy, { communities: 2 })
  })
  expect(ari(both.labels, block)).toBeGreaterThan(ari(both.before, block) + 0.05)
  expect(ari(both.labels, block)).toBeGreaterThan(ari(covariates.labels, block) + 0.05)
})

test('PCABM recovers two planted effects, and its terms add up to the pair factor', () => {
  const { graph, columns } = multiplicative(0.04, 0.02, 0.5)
  const { gamma, factor, terms } = apply(estimatePairEffects, graph, columns)
  expect(gamma[0]).toBeCloseTo(Math.log(6), 1)
  expect(gamma[1]).toBeCloseTo(Math.log(0.5), 1)
  for (const j of range(30)) {
    const shared = terms.filter(({ codes }) => codes[0] === codes[j])
    expect(shared.reduce((sum, term) => sum + term.coefficient, 0)).toBeCloseTo(factor(0, j), 9)
  }
})

test('PCABM finds what the covariates mask, and its likelihood improves on its start', () => {
  const { graph, block, columns } = multiplicative(0.014, 0.006, 2)
  const [spectral, likelihood] = [pcabmScwa, pcabmMle].map((method) => {
    return apply(method, graph, columns, { communities: 2 })
  })
  expect(ari(spectral.before, columns[0])).toBeGreaterThan(0.9)
  expect(ari(likelihood.before, columns[0])).toBeGreaterThan(0.9)
  expect(ari(spectral.labels, block)).toBeGreaterThan(0.7)
  expect(ari(likelihood.labels, block)).toBeGreaterThan(ari(spectral.labels, block))
  expect(ari(likelihood.labels, block)).toBeGreaterThan(0.97)
})

test.each([pcabmScwa, pcabmMle])('PCABM stays finite when no link crosses a level', (method) => {
  const { graph, block } = plain(homogeneous(0.05, 0))
  const { confidence } = apply(method, graph, [block, block], { communities: 2 })
  expect(confidence.every(Number.isFinite)).toBe(true)
})
