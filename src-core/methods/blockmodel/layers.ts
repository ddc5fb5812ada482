// Pairs of nodes fall into layers by which covariates they share: bit c of a layer's number is set
// when covariate c is shared, so layer 0 holds the pairs that share none.
import { usageError } from '../../api/errors'
import type { Job } from '../../api/job'
import type { Graph } from '../../graph/graph'
import { groupSizes } from '../../inference/agreement'
import { allocate, copyToHeap } from '../../linalg/heap'
import { indices, sum } from '../../linalg/vectors'
import { Random } from '../../theory/random'
import type { Task } from '../method'

/** Matrices over the levels are L×L by rows, and count each pair of nodes in both orders. */
export interface Layering {
  /** With weights rescaled to vary as counts do. */
  graph: Graph
  /** What a weight of 1 in `graph` is in the user's units. */
  unit: number
  /** The edges of each layer. */
  graphs: Graph[]
  /** Each node's degree, or strength, in each layer. */
  degrees: Float32Array[]
  codes: Int32Array
  levelCount: number
  levelSizes: number[]
  layerOf: Uint8Array
  /** The links between each two levels. */
  links: Float64Array
}

const MOST_COVARIATES = 4
const MOST_LEVELS = 2000
export const ROWS_PER_TICK = 1024

/** The same task with nothing to net out. */
export function withoutCovariates(task: Task): Task {
  const covariate = { name: '', levels: ['all'], codes: new Int32Array(task.graph.nodeCount) }
  return {
    ...task,
    covariates: [],
    covariate,
    step: task.plainStep,
    random: new Random(task.options.seed),
  }
}

/** For each covariate, the level that each joint level has in it. */
export function levelsByCovariate({ covariates, covariate }: Task): Int32Array[] {
  return covariates.map(({ codes }) => {
    const own = new Int32Array(covariate.levels.length)
    for (let i = 0; i < codes.length; i++) own[covariate.codes[i]] = codes[i]
    return own
  })
}

/** Uses the heap. */
export function splitIntoLayers(task: Task, job: Job): Layering {
  const { covariates, covariate } = task
  const levelCount = covariate.levels.length
  if (covariates.length > MOST_COVARIATES || levelCount > MOST_LEVELS) {
    throw usageError(
      `At most ${MOST_COVARIATES} covariates, with ${MOST_LEVELS} combinations of levels, can be netted out; “${covariate.name}” has ${levelCount}.`,
      'Net out fewer columns, or cut numbers into fewer bins.',
    )
  }
  const layerOf = new Uint8Array(levelCount ** 2)
  levelsByCovariate(task).forEach((own, c) => {
    for (let at = 0; at < layerOf.length; at++) {
      if (own[Math.floor(at / levelCount)] === own[at % levelCount]) layerOf[at] |= 1 << c
    }
  })
  const { graph, unit } = asCounts(task.graph)
  const codes = copyToHeap(Int32Array, covariate.codes)
  const levelSizes = groupSizes(codes, levelCount)
  const base = { graph, unit, codes, levelCount, levelSizes, layerOf }
  return { ...base, ...sortEdges(base, 2 ** covariates.length, job) }
}

/** Dividing by the variance-to-mean ratio over all pairs lets Poisson formulas serve any weights. */
function asCounts(graph: Graph): { graph: Graph; unit: number } {
  const { weights, nodeCount } = graph
  if (!weights) return { graph, unit: 1 }
  let squares = 0
  for (let edge = 0; edge < weights.length; edge++) squares += weights[edge] * weights[edge]
  const total = sum(weights)
  const unit = Math.max(
    squares / total - total / (nodeCount * (nodeCount - 1)),
    (0.01 * squares) / total,
  )
  const counts = allocate(Float32Array, weights.length)
  for (let edge = 0; edge < weights.length; edge++) counts[edge] = weights[edge] / unit
  return { graph: { ...graph, weights: counts }, unit }
}

type Levels = Pick<Layering, 'graph' | 'codes' | 'levelCount' | 'layerOf'>

function sortEdges(levels: Levels, layerCount: number, job: Job) {
  const { graph, codes, levelCount, layerOf } = levels
  const { nodeCount, offsets, neighbours, weights } = graph
  const links = new Float64Array(levelCount ** 2)
  const degrees = indices(layerCount).map(() => new Float32Array(nodeCount))
  const edgeLayers = new Uint8Array(layerCount > 1 ? neighbours.length : 0)
  const entries = new Float64Array(layerCount)
  const strengths = new Float64Array(layerCount)
  for (let i = 0; i < nodeCount; i++) {
    const row = codes[i] * levelCount
    for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
      const cell = layerCount > 1 ? row + codes[neighbours[edge]] : 0
      const weight = weights ? weights[edge] : 1
      const layer = layerOf[cell]
      links[cell] += weight
      strengths[layer] += weight
      entries[layer]++
      if (layerCount > 1) edgeLayers[edge] = layer
    }
    for (let c = 0; c < layerCount; c++) {
      degrees[c][i] = strengths[c]
      strengths[c] = 0
    }
    if (i % ROWS_PER_TICK === 0) job.tick(i / nodeCount)
  }
  const graphs =
    layerCount === 1
      ? [graph]
      : indices(layerCount).map((c) => edgesOf(graph, edgeLayers, c, entries[c], job))
  return { graphs, degrees, links }
}

function edgesOf(
  graph: Graph,
  edgeLayers: Uint8Array,
  layer: number,
  entries: number,
  job: Job,
): Graph {
  const { nodeCount } = graph
  const offsets = allocate(Uint32Array, nodeCount + 1)
  // One spare entry lets every edge be written and only the layer's own be kept, with no branch.
  const neighbours = allocate(Uint32Array, entries + 1)
  const weights = graph.weights && allocate(Float32Array, entries + 1)
  for (let i = 0, length = 0; i < nodeCount; i++) {
    for (let edge = graph.offsets[i]; edge < graph.offsets[i + 1]; edge++) {
      neighbours[length] = graph.neighbours[edge]
      if (weights) weights[length] = graph.weights![edge]
      length += Number(edgeLayers[edge] === layer)
    }
    offsets[i + 1] = length
    if (i % ROWS_PER_TICK === 0) job.tick()
  }
  return {
    nodeCount,
    edgeCount: entries / 2,
    offsets,
    neighbours: neighbours.subarray(0, entries),
    weights,
  }
}

/** How many ordered pairs of distinct nodes lie at `cell` of a matrix over the levels. */
export function pairsAt({ levelSizes, levelCount }: Layering, cell: number): number {
  const [a, b] = [Math.floor(cell / levelCount), cell % levelCount]
  return levelSizes[a] * (levelSizes[b] - Number(a === b))
}

/** A cell is the nodes of one community at one level. */
export function cellsOf(labels: Int32Array, { codes, levelCount }: Layering): Int32Array {
  return labels.map((label, i) => label * levelCount + codes[i])
}
