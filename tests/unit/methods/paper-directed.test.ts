import { coordinateNames, valuesKept } from '@core/analysis/axes'
import { Random } from '@core/base/random'
import { project } from '@core/queries/projection'
import { Matrix, SingularValueDecomposition } from 'ml-matrix'
import { expect, test } from 'vitest'
import { range, run } from '../../support/models'
import { open } from '../formats/sources'

/** Node i is in block i % 2, at level (i >> 1) % 2. */
function draw(size, rates, beta) {
  const random = new Random(4)
  const chance = (i, j) => rates[i % 2][j % 2] + beta * +((i >> 1) % 2 === (j >> 1) % 2)
  const dense = range(size).map((i) =>
    range(size).map((j) => +(i !== j && random.next() < chance(i, j))),
  )
  const arcs = dense.flatMap((row, i) => row.flatMap((arc, j) => (arc ? `${i + 1} ${j + 1}` : [])))
  const nodes = range(size).map((i) => `${i + 1},k${i % 2},z${(i >> 1) % 2}`)
  const network = `*Vertices ${size}\n*Arcs\n${arcs.join('\n')}\n`
  return { dense, dataset: open(network, `id,block,z\n${nodes.join('\n')}`) }
}

// Either way round, 51% of pairs are linked, within the blocks and between them.
const FLOW = [
  [0.3, 0.5],
  [0.02, 0.3],
]
const given = { directed: true, truth: 'block', communities: 2 }

test('the embedding is the singular vectors, left beside right', () => {
  const { dense, dataset } = draw(120, FLOW, 0)
  const { summary, embeddings } = run(dataset, { ...given, method: 'algorithm-1', dimension: 2 })
  const svd = new SingularValueDecomposition(new Matrix(dense))
  expect(embeddings.raw).toHaveLength(4)
  for (const c of [0, 1]) {
    expect(summary.scree.raw.eigenvalues[c]).toBeCloseTo(svd.diagonal[c], 3)
    const [left, right] = [svd.leftSingularVectors, svd.rightSingularVectors].map((vectors) =>
      vectors.getColumn(c).map((x) => x * Math.sqrt(svd.diagonal[c])),
    )
    const sign = Math.sign(left[0] * embeddings.raw[c][0])
    const near = (values) => values.map((value) => expect.closeTo(sign * value, 2))
    expect([...embeddings.raw[c]]).toEqual(near(left))
    expect([...embeddings.raw[2 + c]]).toEqual(near(right))
  }
})

test('Algorithm 1 finds blocks that only direction tells apart, and who links to whom', () => {
  const { dataset } = draw(300, FLOW, 0)
  const options = { ...given, method: 'algorithm-1', dimension: 2 }
  expect(run(dataset, { ...options, directed: false }).summary.truth.ari).toBeLessThan(0.05)
  const { summary, before } = run(dataset, options)
  expect(summary.truth.ari).toBe(1)
  const blocks = [before[0] - 1, before[1] - 1]
  expect(blocks.map((k) => blocks.map((l) => summary.blockMatrix.values[k][l]))).toEqual(
    FLOW.map((row) => row.map((rate) => expect.closeTo(rate, 1))),
  )
})

test('Algorithm 2 estimates β and subtracts it in both directions', () => {
  const rates = [
    [0.15, 0.45],
    [0.02, 0.4],
  ]
  const { dataset } = draw(400, rates, 0.3)
  const options = { ...given, method: 'algorithm-2', netOut: ['z'], dimension: 3 }
  const { summary } = run(dataset, { ...options, nettedDimension: 2 })
  expect(Math.abs(summary.beta - 0.3)).toBeLessThan(0.02)
  expect(summary.truth.ari).toBeGreaterThan(0.98)
  // Blocks of 200 nodes, so the netted matrix is nearly that of the rates, 200 times over.
  const [first] = new SingularValueDecomposition(new Matrix(rates)).diagonal
  expect(summary.scree.netted.eigenvalues[0] / (200 * first)).toBeCloseTo(1, 1)
})

test.each([
  ['algorithm-1', ['Sending 1', 'Sending 2', 'Receiving 1', 'Receiving 2']],
  ['auto', ['Sending 1', 'Receiving 1', 'Sending 2', 'Receiving 2']],
  ['leiden', ['Sending 1', 'Receiving 1', 'Sending 2', 'Receiving 2']],
])('every coordinate of %s is named, and degree comes after them', (method, first) => {
  const { dataset } = draw(120, FLOW, 0)
  const result = run(dataset, { ...given, method, dimension: 2 })
  const names = coordinateNames(result.summary, 'raw')
  expect(names.slice(0, 4)).toEqual(first)
  expect(names).toHaveLength(result.embeddings.raw.length)
  expect(valuesKept(result.summary, 'raw')).toBe(names.length / 2)
  const view = { stage: 'raw', x: 2, y: names.length, scale: 'linear' } as const
  const axes = project(dataset.graph, result, view)
  expect(axes.map(({ axis }) => axis.name)).toEqual([first[2], 'Degree'])
})
