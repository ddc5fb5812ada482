import type { Job } from '../../base/job'
import type { Graph } from '../../graph/graph'
import { ROWS_PER_TICK } from './layers'

/** The share of each node's links that stay in its community: a confidence that needs no model. */
export function linkShares(graph: Graph, labels: Int32Array, job: Job): Float32Array {
  const { offsets, neighbours, weights } = graph
  const shares = new Float32Array(labels.length)
  for (let i = 0; i < labels.length; i++) {
    let within = 0
    let all = 0
    for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
      const weight = weights ? weights[edge] : 1
      all += weight
      if (labels[neighbours[edge]] === labels[i]) within += weight
    }
    shares[i] = within / all
    if (i % ROWS_PER_TICK === 0) job.tick()
  }
  return shares
}
