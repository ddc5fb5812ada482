// Seeded networks, and pair-by-pair versions of what the background and the search do in bulk.
import { splitIntoLayers } from '@core/background/layering'
import { levelBackground } from '@core/background/levels'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { crossFactors } from '@core/graph/columns'
import { scoped } from '@core/kernels/heap'
import { expect } from 'vitest'
import { datasetOf, onHeap, range } from '../../support/models'

export const job = new Job()
export const sum = (values) => values.reduce((total, value) => total + value, 0)
export const labelled = (length, label) => Int32Array.from(range(length), label)
export const countOf = (labels) => new Set(labels).size

/** A test with its own scope of the heap. */
export const inScope = (check) => (parameter) => scoped(() => check(parameter))

/** The largest error, relative to the largest expected value, is within `tolerance`. */
export function expectClose(actual, expected, tolerance = 1e-4) {
  expect(actual.length).toBe(expected.length)
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
  const error = largest(expected.map((value, i) => value - actual[i]))
  expect(error).toBeLessThanOrEqual(tolerance * largest(expected))
}

/** Independent links of probability `chance(i, j)`, for j < i, with columns made from functions. */
export function network(size, chance, { columns = {}, weighted = false, seed = 1 } = {}) {
  const random = new Random(seed)
  const builder = new GraphBuilder()
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      if (random.next() >= chance(i, j)) continue
      builder.addEdge(i, j, weighted ? 1 + random.below(5) : undefined)
    }
  }
  const values = Object.entries(columns).map(([name, code]) => [name, range(size).map(code)])
  return datasetOf(builder.build(size).graph, Object.fromEntries(values))
}

export const column = (dataset, name) => dataset.columns.find((own) => own.name === name)

/** Uses the heap. */
export function levelled(dataset, netOut = []) {
  const covariates = netOut.map((name) => column(dataset, name))
  const covariate = crossFactors(covariates, dataset.graph.nodeCount)
  return { graph: onHeap(dataset.graph), covariates, covariate }
}

export const backgroundOf = (dataset, netOut = [], correctsDegree = true) =>
  levelBackground(splitIntoLayers(levelled(dataset, netOut), job), correctsDegree, job)

export function dense({ nodeCount, offsets, neighbours, weights }) {
  return range(nodeCount).map((i) => {
    const row = new Float64Array(nodeCount)
    for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
      row[neighbours[edge]] += weights?.[edge] ?? 1
    }
    return row
  })
}

/** Each layer's links and expected links as functions of a pair, by the definition of a layer. */
export function pairwise({ layers, codes, levelCount }) {
  return layers.map(({ links, pairs, near, far, mixing, noise }) => {
    const [a, sparse] = [dense(links), pairs && dense(pairs)]
    return {
      noise,
      links: (i, j) => a[i][j],
      expected: (i, j) =>
        near[i] * mixing[codes[i] * levelCount + codes[j]] * far[j] + (sparse?.[i][j] ?? 0),
    }
  })
}

/** K×K by rows: the sum of `value` over ordered pairs of distinct nodes. */
export function byBlock(labels, value) {
  const count = Math.max(...labels) + 1
  const totals = new Array(count * count).fill(0)
  for (let i = 0; i < labels.length; i++) {
    for (let j = 0; j < labels.length; j++) {
      if (i !== j) totals[labels[i] * count + labels[j]] += value(i, j)
    }
  }
  return totals
}

/** The same background with a sparse term in each layer. Uses the heap. */
export function withPairs(background) {
  const layers = background.layers.map((layer, seed) => {
    const { graph } = network(background.codes.length, () => 0.05, { weighted: true, seed })
    const weights = graph.weights.map((weight) => weight / 50)
    return {
      ...layer,
      pairs: onHeap({ ...graph, weights }),
      expected: layer.expected + sum(weights),
    }
  })
  return { ...background, layers }
}

/** Equal blocks, i mod `blocks`, under covariates `z` and `y`, with uneven degrees. */
export function blocksUnderLevels(size, blocks, within, between, options = {}) {
  const random = new Random(7)
  const [z, y] = [3, 2].map((levels) => range(size).map(() => random.below(levels)))
  const theta = range(size).map(() => 0.6 + 0.8 * random.next())
  const chance = (i, j) =>
    theta[i] * theta[j] * (i % blocks === j % blocks ? within : between) * (z[i] === z[j] ? 2 : 1)
  const columns = { z: (i) => z[i], y: (i) => y[i], block: (i) => i % blocks }
  return network(size, chance, { columns, ...options })
}
