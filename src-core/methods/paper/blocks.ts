// Steps 1 to 4 of the paper's Algorithm 1, which Algorithm 2 shares.
import { usageError } from '../../base/errors'
import type { Job } from '../../base/job'
import { groupSizes } from '../../base/labels'
import { FAMILIES } from '../../mixture/families'
import { selectMixture, type SelectedMixture } from '../../mixture/select'
import type { Embedded, Task } from '../method'
import { clusterEmbedding, embedAdjacency } from './embed'

export interface Blocks {
  embedded: Embedded
  /** Its labels are the paper's ξ̂. */
  fit: SelectedMixture
  /** B̂_Z = μ̂·I(d₊, d₋)·μ̂ᵀ. With direction it is μ̂_left·μ̂_rightᵀ, from each row to each column. */
  matrix: number[][]
  /** φ̂: the community of each block, or −1 for a block that no node belongs to. */
  community: Int32Array
  communityCount: number
}

const MOST_BLOCKS = 1000
/** Past the first, default candidates stop here: a search over more takes minutes. */
const MOST_SEARCHED = 60

export function estimateBlocks(task: Task, job: Job): Blocks {
  const { covariate, options, random } = task
  const candidates = candidateCounts(task)
  const embedding = job.part(0, 0.4, 'Embedding the network')
  const embedded = embedAdjacency(
    { name: 'A', step: task.plainStep, option: 'dimension' },
    task,
    embedding,
  )
  const fitting = job.part(0.4, 1, 'Fitting Gaussian mixtures')
  const { eigenvalues, dimension } = embedded.scree
  const fit = task.plainStep(
    `mixture ${eigenvalues.length} ${options.dimension} ${dimension} ${candidates}`,
    (own) => {
      return clusterEmbedding(embedded, candidates, own, task, fitting)
    },
  )

  const means = fit.mixture.components.map((component) => component.mean)
  const matrix = task.arcs
    ? directedProbabilities(means, dimension)
    : blockProbabilities(means, eigenvalues.map(Math.sign))
  const communityCount =
    options.communities ?? Math.max(1, Math.round(means.length / covariate.levels.length))

  const sizes = groupSizes(fit.labels, means.length)
  const occupied = [...means.keys()].filter((k) => sizes[k] > 0)
  const diagonal = Float32Array.from(occupied, (k) => matrix[k][k])
  // A handful of points on a line cannot support a variance for each group.
  const groups = [Math.min(communityCount, occupied.length)]
  const grouped = selectMixture([diagonal], groups, random.fork(), fitting, FAMILIES.slice(0, 1))
  const community = new Int32Array(means.length).fill(-1)
  occupied.forEach((k, i) => (community[k] = grouped.labels[i]))
  return { embedded, fit, matrix, community, communityCount }
}

function blockProbabilities(means: Float64Array[], signs: number[]): number[][] {
  return means.map((a) => means.map((b) => a.reduce((sum, x, c) => sum + signs[c] * x * b[c], 0)))
}

function directedProbabilities(means: Float64Array[], dimension: number): number[][] {
  return means.map((mean) => {
    const sending = mean.subarray(0, dimension)
    return means.map((b) => sending.reduce((sum, x, c) => sum + x * b[dimension + c], 0))
  })
}

/** Every community appears once at each level, so K̂ ranges over multiples of the level count. */
function candidateCounts({ graph, covariate, options, warn }: Task): number[] {
  const levels = covariate.levels.length
  const multiples = options.communities ? [options.communities] : [2, 3, 4, 5, 6, 7, 8, 9, 10]
  const searched = Math.min(MOST_SEARCHED, graph.nodeCount / 5)
  const wanted =
    options.blocks ??
    multiples.map((k) => k * levels).filter((count, i) => i === 0 || count <= searched)
  const most = Math.min(MOST_BLOCKS, graph.nodeCount)
  const possible = wanted.filter((count) => count <= most)
  if (options.blocks && possible.length < wanted.length) {
    const dropped = wanted.filter((count) => count > most).join(', ')
    warn(`The number of blocks can be at most ${most} here, so ${dropped} could not be tried.`)
  }
  if (possible.length > 0) return possible
  throw usageError(
    `The paper’s algorithms would need ${Math.min(...wanted)} blocks, one for each community at each level, but can fit at most ${most} here.`,
    'Ask for fewer blocks or communities, or bin the covariate into fewer levels.',
  )
}
