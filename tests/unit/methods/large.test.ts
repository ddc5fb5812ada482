// Large graphs get the least budget: two fits, a start from the hubs, rough vectors and few sweeps.
import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { budgetFor } from '@core/search/budget'
import { expect, it } from 'vitest'
import { datasetOf, run } from '../../support/models'

const [BLOCKS, LEVELS, CELL_SIZE] = [3, 2, 35_000]
const CELLS = BLOCKS * LEVELS

/** Seven links in ten stay within a block, and eight within a level. Early nodes are hubs. */
function drawLarge() {
  const random = new Random(1)
  const nodeIn = (block, level) =>
    CELLS * Math.floor(CELL_SIZE * random.next() ** 1.5) + LEVELS * block + level
  const near = (own, count, share) =>
    random.next() < share ? own : (own + 1 + random.below(count - 1)) % count
  const builder = new GraphBuilder()
  for (let edge = 0; edge < 2_200_000; edge++) {
    const [block, level] = [random.below(BLOCKS), random.below(LEVELS)]
    builder.addEdge(
      nodeIn(block, level),
      nodeIn(near(block, BLOCKS, 0.7), near(level, LEVELS, 0.8)),
    )
  }
  const { graph } = builder.build(CELLS * CELL_SIZE)
  const cell = new Int32Array(graph.nodeCount).map((_, node) => node % CELLS)
  return datasetOf(graph, {
    z: cell.map((code) => code % LEVELS),
    block: cell.map((code) => Math.floor(code / LEVELS)),
  })
}

const dataset = drawLarge()

it.each([BLOCKS, undefined])('auto finds the blocks and the effect, given %s', (communities) => {
  expect(budgetFor(dataset.graph)).toMatchObject({ fits: 2, secondOpinions: false })
  const { summary } = run(dataset, { netOut: ['z'], truth: 'block', communities })
  expect(summary.method).toBe('degree-corrected')
  expect(summary.after.sizes).toHaveLength(BLOCKS)
  expect(summary.truth.ari).toBeGreaterThan(0.95)
  expect(summary.effects[0].estimate).toBeCloseTo(0.8 / 0.2, 1)
})
