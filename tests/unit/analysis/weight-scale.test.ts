import { chooseScope } from '@core/analysis/scope'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { summarizeDataset } from '@core/graph/summary'
import { scoped } from '@core/kernels/heap'
import { analysisOptions } from '@core/methods/options'
import { expect, test } from 'vitest'
import { range, run } from '../../support/models'
import { open } from '../formats/sources'

const path = (weights) =>
  open(`source,target,weight\n${weights.map((weight, i) => [i, i + 1, weight]).join('\n')}`)

function rescaled(dataset, more = {}) {
  const options = analysisOptions.parse({ weight: 'weight', ...more })
  return scoped(() => {
    const { graph, arcs, weightScale } = chooseScope(dataset, [], options, new Job())
    const weights = arcs ? [...arcs.outgoing.weights] : [...graph.weights].filter((_, i) => i % 2)
    return { ...weightScale, weights }
  })
}

const near = (values) => values.map((value) => expect.closeTo(value, 5))

test.each([false, true])('the default scale follows the weights; directed: %s', (directed) => {
  expect(rescaled(path([30, 50, 40]), { directed })).toEqual({
    scale: 'relative',
    sentence: expect.stringContaining('median, 40,'),
    weights: near([0.75, 1.25, 1]),
  })
  expect(rescaled(path([400, 2, 4]), { directed })).toEqual({
    scale: 'relative log',
    sentence: expect.stringContaining('median, 4.'),
    weights: near([101, 1.5, 2].map(Math.log)),
  })
})

test('weights at both limits stay positive and finite', () => {
  const { weights } = rescaled(path([1e-37, 1e30, 1e30]))
  expect(weights.every((weight) => weight > 0 && weight < 1)).toBe(true)
})

test('the unit of the weights changes nothing', () => {
  const random = new Random(5)
  for (const spread of [0, 0.01, 0.3, 1, 4]) {
    const weights = range(201).map(() => Math.exp(spread * random.normal()))
    const median = [...weights].sort((a, b) => a - b)[100]
    const rescale = spread < 1 ? (ratio) => ratio : Math.log1p
    for (const unit of [1e-12, 0.037, 1, 60, 1e15]) {
      expect(rescaled(path(weights.map((weight) => weight * unit))).weights).toEqual(
        near(weights.map((weight) => rescale(weight / median))),
      )
    }
  }
})

function complete(size, weightOf, unit = 1) {
  const rows = range(size).flatMap((i) => range(i).map((j) => [j, i, unit * weightOf(i, j)]))
  const nodes = range(size).map((i) => `${i},k${i % 3}`)
  return open(`source,target,weight\n${rows.join('\n')}`, `id,group\n${nodes.join('\n')}`)
}

test.each([1e-6, 1e6])('groups are found in heavy-tailed weights, in units of %d', (unit) => {
  const random = new Random(2)
  const weightOf = (i, j) => (i % 3 === j % 3 ? 3 : 1) * Math.exp(1.5 * random.normal())
  const { summary } = run(complete(150, weightOf, unit), { weight: 'weight', truth: 'group' })
  expect(summary.truth.ari).toBeGreaterThan(0.9)
})

test('the structure is in the weights if nearly all pairs are linked, and unequally', () => {
  const says = (weightOf) => summarizeDataset(complete(20, weightOf)).structureInWeights
  expect(says((i, j) => i + j)).toBe(true)
  expect(says((i, j) => (i + j) % 10)).toBe(true)
  expect(says((i, j) => (i + j) % 3)).toBe(false)
  expect(says(() => 2)).toBe(false)
  expect(says((i, j) => (i + j > 1 ? i + j : NaN))).toBe(false)
})

test('a β that is given keeps the weights in their own unit', () => {
  expect(rescaled(path([400, 2, 4]), { beta: 0.5 })).toEqual({ weights: [400, 2, 4] })
})

test('a covariate’s part in the spread of dense weights is not taken for noise', () => {
  const random = new Random(1)
  const rows = range(240).flatMap((i) =>
    range(i).map((j) => {
      const mean = 1 + 0.06 * +(i % 3 === j % 3) + 0.6 * +(i % 2 === j % 2)
      return [i, j, mean + 0.1 * random.normal()]
    }),
  )
  const table = `id,z,group\n${range(240)
    .map((i) => [i, `z${i % 2}`, `g${i % 3}`])
    .join('\n')}`
  const dataset = open(`source,target,weight\n${rows.join('\n')}`, table)
  const { summary } = run(dataset, { netOut: ['z'], weight: 'weight', truth: 'group' })
  expect(summary.evidence).toBe('strong')
  expect(summary.truth.ari).toBeGreaterThan(0.95)
})
