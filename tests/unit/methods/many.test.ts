// Networks past the size at which the search starts to economise.
import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { expect, it } from 'vitest'
import { manyCommunities } from '../../support/graph-files'
import { datasetOf, run } from '../../support/models'

function drawn(nodes, within) {
  const { cells, drawEdge, levels } = manyCommunities(nodes, new Random(2), within)
  const builder = new GraphBuilder()
  for (let edge = 0; edge < 10 * nodes; edge++) drawEdge((u, v) => builder.addEdge(u, v))
  const block = Int32Array.from(cells, (cell) => Math.floor(cell / levels))
  const z = Int32Array.from(cells, (cell) => cell % levels)
  return {
    dataset: datasetOf(builder.build(nodes).graph, { z, block }),
    count: new Set(block).size,
  }
}

const CUT_SHORT = expect.stringContaining('cut short')

it('finds hundreds of communities of 50 to 5,000 nodes, and the effect', () => {
  const { dataset, count } = drawn(100_000, 0.5)
  const { summary } = run(dataset, { netOut: ['z'], truth: 'block' })
  expect(summary.truth.ari).toBeGreaterThan(0.95)
  expect(summary.after.sizes.length / count).toBeCloseTo(1, 1)
  expect(summary.warnings).not.toContainEqual(CUT_SHORT)
})

it('keeps small communities beside large ones where no one resolution suits both', () => {
  const { dataset, count } = drawn(21_000, 0.5)
  const { summary } = run(dataset, { netOut: ['z'], truth: 'block' })
  expect(summary.truth.ari).toBeGreaterThan(0.95)
  expect(summary.after.sizes.length / count).toBeCloseTo(1, 1)
})

it('says that the search was cut short when it finds nothing in a large network', () => {
  const { summary } = run(drawn(60_000, 0).dataset, { netOut: ['z'] })
  expect(summary.after.sizes).toHaveLength(1)
  expect(summary.warnings).toContainEqual(CUT_SHORT)
})

it('does not say so of a small one, which is searched in full', () => {
  const { summary } = run(drawn(1000, 0).dataset, { netOut: ['z'] })
  expect(summary.after.sizes).toHaveLength(1)
  expect(summary.warnings).not.toContainEqual(CUT_SHORT)
})
