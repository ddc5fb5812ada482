import { analyze } from '@core/analysis/analyze'
import { Job } from '@core/base/job'
import { labelCount } from '@core/base/labels'
import { Random } from '@core/base/random'
import { NodeIds } from '@core/graph/node-ids'
import { analysisOptions } from '@core/methods/options'
import { evenCells, sampleBlockModel } from '@core/theory/block-model'

export const range = (length) => Array.from({ length }, (_, i) => i)
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length

export const homogeneous = (a, b, blocks = 2) =>
  range(blocks).map((k) => range(blocks).map((l) => (k === l ? a : b)))
export const rankOne = (...positions) => positions.map((p) => positions.map((q) => p * q))

export function cliqueEdges(nodes) {
  return nodes.flatMap((u, i) => nodes.slice(i + 1).map((v) => [u, v]))
}

export { graphOnHeap as onHeap } from '@core/linalg/operators'

/** `columns` maps a name to level codes, or to a Float64Array of numbers. */
export function datasetOf(graph, columns = {}) {
  return {
    name: 'test',
    simulated: true,
    graph,
    ids: NodeIds.from(range(graph.nodeCount).map(String)),
    report: { network: null, tables: [], ignored: [] },
    warnings: [],
    columns: Object.entries(columns).map(([name, values]) => {
      if (values instanceof Float64Array) return { kind: 'numeric', name, values }
      const levels = range(labelCount(values)).map((z) => `${name}${z}`)
      return { kind: 'categorical', name, levels, codes: Int32Array.from(values) }
    }),
  }
}

/** A draw of the paper's model, with columns `z` and `block`. */
export function planted({ nodes, levels, blockMatrix, beta, seed = 1 }) {
  const cellSizes = evenCells(nodes, blockMatrix.length, levels)
  const { graph, block, level } = sampleBlockModel(
    { cellSizes, blockMatrix, beta },
    new Random(seed),
  )
  return datasetOf(graph, { z: level, block })
}

export const run = (dataset, options) => analyze(dataset, analysisOptions.parse(options), new Job())
