// Pairs of nodes fall into layers by which covariates they share: bit c of a layer's number is set
// when covariate c is shared, so layer 0 holds the pairs that share none.
import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import { groupSizes } from '../base/labels'
import { indices, sum } from '../base/vectors'
import type { Factor } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import { allocate, copyToHeap, scoped, type HeapArray } from '../kernels/heap'
import { runKernel } from '../kernels/calls'
import { linksBetween } from './expected'

/** A network on the heap, and the columns to net out of it. */
export interface Levelled {
  graph: Graph
  /** Those that pairs are sorted into layers by. */
  covariates: Factor[]
  /** The combinations of levels; a single level when nothing is netted out. */
  covariate: Factor
}

/** Matrices over the levels are L×L by rows, and count each pair of nodes in both orders. */
export interface Layering {
  /** With weights rescaled to vary as counts do. */
  graph: Graph
  /** What a weight of 1 in `graph` is in the user's units. */
  unit: number
  covariates: Factor[]
  /** For each covariate, the level that each joint level has in it. */
  ownLevels: Int32Array[]
  /** The edges of each layer. */
  graphs: Graph[]
  /** Each node's degree, or strength, in each layer and in all. */
  layerDegrees: Float32Array[]
  degrees: Float32Array
  codes: Int32Array
  levelCount: number
  levelSizes: number[]
  layerOf: Uint8Array
  /** The links between each two levels. */
  links: Float64Array
}

/** Each covariate doubles the layers, and matrices over the levels are dense. */
const MOST_COVARIATES = 4
const MOST_LEVELS = 2000

export function requireFewLevels({ covariates, covariate }: Levelled): void {
  const levelCount = covariate.levels.length
  const excess =
    covariates.length > MOST_COVARIATES
      ? `is ${covariates.length} covariates`
      : levelCount > MOST_LEVELS && `has ${levelCount}`
  if (!excess) return
  throw usageError(
    `At most ${MOST_COVARIATES} covariates, with ${MOST_LEVELS} combinations of levels, can be netted out; “${covariate.name}” ${excess}.`,
    'Net out fewer columns, or cut numbers into fewer bins.',
  )
}

/** Uses the heap. */
export function splitIntoLayers(
  { graph: given, covariates, covariate }: Levelled,
  job: Job,
): Layering {
  const levelCount = covariate.levels.length
  requireFewLevels({ graph: given, covariates, covariate })
  const ownLevels = covariates.map(({ codes }) => {
    const own = new Int32Array(levelCount)
    for (let i = 0; i < codes.length; i++) own[covariate.codes[i]] = codes[i]
    return own
  })
  const layerOf = new Uint8Array(levelCount ** 2)
  ownLevels.forEach((own, c) => {
    for (let at = 0; at < layerOf.length; at++) {
      if (own[Math.floor(at / levelCount)] === own[at % levelCount]) layerOf[at] |= 1 << c
    }
  })
  const { graph, unit } = asCounts(given)
  const codes = copyToHeap(Int32Array, covariate.codes)
  const levels = { graph, codes, levelCount, layerOf }
  const { graphs, links } = sortEdges(levels, 2 ** covariates.length, job)
  return {
    ...levels,
    unit,
    covariates,
    ownLevels,
    graphs,
    layerDegrees: graphs.map(strengths),
    degrees: strengths(graph),
    levelSizes: groupSizes(codes, levelCount),
    links,
  }
}

/** Dividing by the variance-to-mean ratio over all pairs lets Poisson formulas serve any weights. */
export function asCounts(graph: Graph, unit = dispersionOf(graph)): { graph: Graph; unit: number } {
  const { weights } = graph
  if (!weights) return { graph, unit }
  const counts = allocate(Float32Array, weights.length)
  for (let edge = 0; edge < weights.length; edge++) counts[edge] = weights[edge] / unit
  return { graph: { ...graph, weights: counts }, unit }
}

/** Σw² / Σw − Σw / n(n − 1), kept above 1% of its first term. */
function dispersionOf({ weights, nodeCount }: Graph): number {
  if (!weights) return 1
  let squares = 0
  for (let edge = 0; edge < weights.length; edge++) squares += weights[edge] * weights[edge]
  const total = sum(weights)
  return Math.max(squares / total - total / (nodeCount * (nodeCount - 1)), (0.01 * squares) / total)
}

type Levels = Pick<Layering, 'graph' | 'codes' | 'levelCount' | 'layerOf'>

function sortEdges(levels: Levels, layerCount: number, job: Job) {
  const { graph, codes, levelCount } = levels
  const { nodeCount: rows, offsets, neighbours, weights } = graph
  if (layerCount === 1) {
    return { graphs: [graph], links: linksBetween(graph, codes, levelCount, job) }
  }
  const workload = { rows, cost: 8 * neighbours.length }
  const counts = allocate(Uint32Array, layerCount * (rows + 1))
  const sorted = allocate(Uint32Array, neighbours.length)
  const sortedWeights = weights && allocate(Float32Array, weights.length)
  return scoped(() => {
    const marks = allocate(Uint8Array, neighbours.length)
    const table = [codes, levelCount, copyToHeap(Uint8Array, levels.layerOf)]
    const marking = [offsets, neighbours, weights ?? 0, ...table, marks, counts, rows]
    const links = runKernel('markLayers', { ...workload, sums: levelCount ** 2 }, marking)

    let start = 0
    const graphs = indices(layerCount).map((layer): Graph => {
      job.tick((layer + 1) / (layerCount + 1))
      const own = counts.subarray(layer * (rows + 1), (layer + 1) * (rows + 1))
      for (let row = 0; row < rows; row++) own[row + 1] += own[row]
      const copy = <Values extends HeapArray>(values: Values, all: Values) => {
        const target = all.subarray(start, start + own[rows]) as Values
        runKernel('copyLayer', { ...workload, scratch: 1 }, [
          offsets,
          values,
          marks,
          layer,
          own,
          target,
        ])
        return target
      }
      const entries = {
        neighbours: copy(neighbours, sorted),
        weights: weights && copy(weights, sortedWeights!),
      }
      start += own[rows]
      return { nodeCount: rows, edgeCount: own[rows] / 2, offsets: own, ...entries }
    })
    return { graphs, links }
  })
}

export function strengths({ nodeCount, offsets, weights }: Graph): Float32Array {
  const totals = new Float32Array(nodeCount)
  for (let i = 0; i < nodeCount; i++) {
    totals[i] = weights
      ? sum(weights.subarray(offsets[i], offsets[i + 1]))
      : offsets[i + 1] - offsets[i]
  }
  return totals
}

/** How many ordered pairs of distinct nodes lie at `cell` of a matrix over the levels. */
export function pairsAt({ levelSizes, levelCount }: Layering, cell: number): number {
  const [a, b] = [Math.floor(cell / levelCount), cell % levelCount]
  return levelSizes[a] * (levelSizes[b] - Number(a === b))
}

/** A cell is the nodes of one community at one level. */
export function cellsOf(labels: Int32Array, levels: Pick<Layering, 'codes' | 'levelCount'>) {
  const cells = new Int32Array(labels.length)
  for (let i = 0; i < cells.length; i++) cells[i] = labels[i] * levels.levelCount + levels.codes[i]
  return cells
}
