// What the network would look like with no communities. In layer c, nodes i and j are expected to
// have θ_c[i]·θ_c[j]·mixing_c[zᵢ, zⱼ] links, which reproduces the links between every two levels.
import { sumsByCode } from '../../base/vectors'
import { allocate, copyToHeap } from '../../linalg/heap'
import { pairsAt, type Layering } from './layers'

export interface BackgroundLayer {
  /** On the heap. */
  theta: Float32Array
  /** Zero outside the layer. */
  mixing: Float64Array
}

export interface Background {
  name: 'levels' | 'degrees' | 'unsplit degrees'
  layering: Layering
  layers: BackgroundLayer[]
}

/** How many links' worth of pull a node's split between layers feels toward its level's. */
const SPLIT_PRIOR = 2

/** Nodes of one level are alike. */
export function levelBackground(layering: Layering): Background {
  const theta = allocate(Float32Array, layering.graph.nodeCount).fill(1)
  const layers = layering.graphs.map((_, c) => {
    return { theta, mixing: mixingOf(layering, c, (cell) => pairsAt(layering, cell)) }
  })
  return { name: 'levels', layering, layers }
}

/** Each node has its own pull in each layer, so keeping to one's own level makes no community. */
export function degreeBackground(layering: Layering): Background {
  const { codes, levelCount, degrees } = layering
  const degree = totalDegrees(degrees)
  const levelDegree = sumsByCode(degree, codes, levelCount)
  const layers = degrees.map((own, c) => {
    const share = sumsByCode(own, codes, levelCount).map((links, z) => links / levelDegree[z])
    const theta = allocate(Float32Array, degree.length)
    for (let i = 0; i < theta.length; i++) {
      theta[i] = (degree[i] * (own[i] + SPLIT_PRIOR * share[codes[i]])) / (degree[i] + SPLIT_PRIOR)
    }
    return layerWith(theta, layering, c)
  })
  return { name: 'degrees', layering, layers }
}

/** The textbook model: one pull for each node, the same in every layer. */
export function unsplitBackground(layering: Layering): Background {
  const theta = copyToHeap(Float32Array, totalDegrees(layering.degrees))
  return {
    name: 'unsplit degrees',
    layering,
    layers: layering.graphs.map((_, c) => layerWith(theta, layering, c)),
  }
}

function layerWith(theta: Float32Array, layering: Layering, layer: number): BackgroundLayer {
  const { codes, levelCount } = layering
  const mass = sumsByCode(theta, codes, levelCount)
  const exposure = (cell: number) => mass[Math.floor(cell / levelCount)] * mass[cell % levelCount]
  return { theta, mixing: mixingOf(layering, layer, exposure) }
}

export function totalDegrees(degrees: Float32Array[]): Float32Array {
  const total = degrees[0].slice()
  for (const own of degrees.slice(1)) for (let i = 0; i < total.length; i++) total[i] += own[i]
  return total
}

function mixingOf({ links, layerOf }: Layering, layer: number, exposure: (cell: number) => number) {
  return links.map((count, cell) =>
    layerOf[cell] === layer && count > 0 ? count / exposure(cell) : 0,
  )
}

/** A link's variance over its mean: below 1 in a dense, unweighted graph. The highest of any level. */
export function varianceRatio(
  layering: Layering,
  counted: (layer: number) => boolean = () => true,
) {
  const { graph, links, layerOf, levelCount } = layering
  if (graph.weights) return 1
  const means = new Float64Array(levelCount)
  const variances = new Float64Array(levelCount)
  links.forEach((count, cell) => {
    if (count === 0 || !counted(layerOf[cell])) return
    means[cell % levelCount] += count
    variances[cell % levelCount] += count * (1 - count / pairsAt(layering, cell))
  })
  return means.reduce((most, mean, z) => Math.max(most, mean && variances[z] / mean), 0.01)
}
