// How the paper's algorithms embed and cluster, with direction or without.
import type { Job } from '../../base/job'
import type { Random } from '../../base/random'
import { adjacency, type Operator } from '../../linalg/operators'
import { FAMILIES } from '../../mixture/families'
import { selectMixture, type SelectedMixture } from '../../mixture/select'
import { directedEmbedding, spectralEmbedding, type EmbeddingRequest } from '../embedding'
import type { Embedded, Task } from '../method'

/**
 * A node that only sends or only receives is 0 in half the coordinates. EM gives such nodes a
 * component with no variance and stays there, so it needs more starts.
 */
const DIRECTED_RESTARTS = 24

/** Of A or, given `adjust`, of A plus a symmetric matrix. */
export function embedAdjacency(
  request: Omit<EmbeddingRequest, 'operator'>,
  task: Task,
  job: Job,
  adjust = (operator: Operator) => operator,
): Embedded {
  const { graph, arcs } = task
  const operator = adjust(adjacency(arcs?.outgoing ?? graph))
  if (!arcs) return spectralEmbedding({ ...request, operator }, task, job)
  return directedEmbedding({ ...request, operator }, adjust(adjacency(arcs.incoming)), task, job)
}

export function clusterEmbedding(
  { points }: Embedded,
  counts: number[],
  random: Random,
  { arcs }: Task,
  job: Job,
): SelectedMixture {
  return selectMixture(points, counts, random, job, FAMILIES, arcs ? DIRECTED_RESTARTS : 0)
}
