import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import type { AnalysisInput } from '@core/methods/options'
import { evenCells, sampleBlockModel } from '@core/theory/block-model'
import { EXAMPLES, type ExampleName } from '@core/theory/example-list'
import { drawExample } from '@core/theory/examples'
import { expect, test } from 'vitest'

test('each pair of cells links at its probability, within four standard errors', () => {
  const blockMatrix = [
    [0.3, 0.05],
    [0.05, 0.1],
  ]
  const model = { cellSizes: evenCells(800, 2, 2), blockMatrix, beta: 0.2 }
  const { graph, block, level } = sampleBlockModel(model, new Random(1))
  const cell = block.map((k, node) => 2 * k + level[node])
  const links = new Uint32Array(16)
  for (let u = 0; u < 800; u++) {
    for (const v of graph.neighbours.subarray(graph.offsets[u], graph.offsets[u + 1])) {
      if (u < v) links[4 * Math.min(cell[u], cell[v]) + Math.max(cell[u], cell[v])]++
    }
  }
  for (let a = 0; a < 4; a++) {
    for (let b = a; b < 4; b++) {
      const p = blockMatrix[a >> 1][b >> 1] + (a % 2 === b % 2 ? 0.2 : 0)
      const pairs = a === b ? (200 * 199) / 2 : 200 * 200
      const error = Math.sqrt((p * (1 - p)) / pairs)
      expect(Math.abs(links[4 * a + b] / pairs - p)).toBeLessThan(4 * error)
    }
  }
  expect(new Set(cell.subarray(0, 50)).size).toBe(4)
})

test('probabilities of 1 and 0 give cliques', () => {
  const cellMatrix = [
    [1, 0],
    [0, 1],
  ]
  const { graph } = sampleBlockModel({ cellSizes: [[5], [4]], cellMatrix }, new Random(1))
  expect(graph.edgeCount).toBe(10 + 6)
})

test('names a probability above 1', () => {
  const model = { cellSizes: [[5]], blockMatrix: [[0.7]], beta: 0.5 }
  expect(() => sampleBlockModel(model, new Random(1))).toThrow(/block 1 at level 1 is 1.2\./)
})

test.each(Object.keys(EXAMPLES) as ExampleName[])('%s is fixed and has its columns', (name) => {
  const { columns, graph } = drawExample(name, new Job())
  const { netOut = [], netOutDistance = [], truth }: AnalysisInput = EXAMPLES[name].options
  expect(columns.map((column) => column.name)).toEqual(
    expect.arrayContaining([...netOut, ...netOutDistance, truth]),
  )
  expect(drawExample(name, new Job()).graph.offsets).toEqual(graph.offsets)
})
