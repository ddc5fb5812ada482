// Standard errors that take nodes, not links, as the independent units. An estimate solves
// Σ score·(links − rate) = 0 over all pairs. With uᵢ the part of that sum over node i's pairs and V
// the covariance that independent links would give, its covariance is V·(Σᵢ uᵢuᵢᵀ)·V − V. The first
// term is the jackknife over nodes in linear form, which counts each pair's own noise at both ends.
import { Matrix } from 'ml-matrix'
import type { Job } from '../base/job'
import { compact, groupSizes } from '../base/labels'
import { gather, indices, sumsByCode } from '../base/vectors'
import { cellsOf, type Layering } from './layering'

export interface Estimates {
  /** For each estimate, the score of a link from i to j. */
  scores: ((i: number, j: number) => number)[]
  /** V. */
  covariance: Matrix
  /** Within a cell, a node's expected score is proportional to this. */
  exposures: Float32Array
}

/** Nodes enough to know a variance to about 1%. */
const MOST_SAMPLED = 50_000

/** The standard errors, none of them below √V. */
export function errorsOverNodes(
  layering: Pick<Layering, 'graph' | 'codes' | 'levelCount'>,
  labels: Int32Array,
  { scores, covariance, exposures }: Estimates,
  job: Job,
): number[] {
  const { nodeCount, offsets, neighbours, weights } = layering.graph
  const sampled = Math.min(nodeCount, MOST_SAMPLED)
  const nodes = indices(sampled).map((place) => Math.floor((place * nodeCount) / sampled))
  const cells = gather(cellsOf(labels, layering), nodes)
  const sizes = groupSizes(cells, compact(cells))
  const exposure = gather(exposures, nodes)
  const cellExposure = sumsByCode(exposure, cells, sizes.length)

  const parts = scores.map((score) => {
    const totals = nodes.map((i, place) => {
      if (place % 1024 === 0) job.tick()
      let total = 0
      for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
        total += (weights?.[edge] ?? 1) * score(i, neighbours[edge])
      }
      return total
    })
    const cellTotals = sumsByCode(totals, cells, sizes.length)
    return totals.map((total, place) => {
      const cell = cells[place]
      const residual = total - (cellTotals[cell] * exposure[place]) / cellExposure[cell]
      // Bessel's correction, since the cell's mean was estimated from these nodes.
      return residual * Math.sqrt(sizes[cell] / Math.max(1, sizes[cell] - 1))
    })
  })
  const influence = covariance.mmul(new Matrix(parts))
  return scores.map((_, c) => {
    const jackknife = (influence.getRowVector(c).norm() ** 2 * nodeCount) / sampled
    const independent = covariance.get(c, c)
    return Math.sqrt(Math.max(independent, jackknife - independent))
  })
}
