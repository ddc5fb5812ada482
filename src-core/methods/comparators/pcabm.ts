// The pairwise covariates-adjusted block model (Huang and Feng, 2018):
// Aᵢⱼ ~ Poisson(B[τᵢ, τⱼ]·exp(γᵀzᵢⱼ)).
import type { Job } from '../../base/job'
import { mean } from '../../base/vectors'
import { allocate, scoped } from '../../kernels/heap'
import { adjacency } from '../../linalg/operators'
import { rowsOf, rowSums } from '../../linalg/rows'
import { oneScale, type Method, type Scale, type Task } from '../method'
import { confidenceOf, spectralClusters, type Clusters } from './clusters'
import { estimatePairEffects, type PairEffects } from './pair-effects'
import { maximiseLikelihood } from './pcabm-likelihood'

type Finish = (start: Clusters, effects: PairEffects, task: Task, job: Job) => Scale

/** Spectral clustering with adjustment. */
export const pcabmScwa: Method = pcabm((start, _effects, _task, job) => ({
  labels: start.labels,
  confidence: confidenceOf(start, job),
}))

/** The labels of greatest likelihood that can be reached from SCWA's. */
export const pcabmMle: Method = pcabm((start, effects, { graph }, job) =>
  maximiseLikelihood(graph, effects, start.labels, start.count, job),
)

function pcabm(finish: Finish): Method {
  function fit(task: Task, job: Job) {
    const effects = estimatePairEffects(task, job.part(0, 0.05))
    const start = scoped(() => {
      return spectralClusters(adjusted(task, effects, job), task, job.part(0.05, 0.8))
    })
    return { ...finish(start, effects, task, job.part(0.8, 1)), embedded: start.embedded }
  }

  return (task, job) => {
    const nets = task.covariates.length > 0
    const plainJob = job.part(0, nets ? 0.5 : 1, 'Clustering the network')
    const plain = fit({ ...task, covariates: [] }, plainJob)
    const netted = nets ? fit(task, job.part(0.5, 1, 'Clustering the adjusted network')) : plain
    return {
      ...oneScale(netted),
      before: plain.labels,
      embeddings: { raw: plain.embedded, ...(nets && { netted: netted.embedded }) },
    }
  }
}

/** Aᵢⱼ / exp(γ̂ᵀzᵢⱼ), times √(λᵢλⱼ), where λ scales a degree down to twice the mean at most. */
function adjusted({ graph }: Task, { factor }: PairEffects, job: Job) {
  const { nodeCount, offsets, neighbours } = graph
  const weights = allocate(Float32Array, neighbours.length)
  function setWeights(weightOf: (i: number, j: number, at: number) => number) {
    for (let i = 0; i < nodeCount; i++) {
      if (i % 4096 === 0) job.tick()
      for (let at = offsets[i]; at < offsets[i + 1]; at++) {
        weights[at] = weightOf(i, neighbours[at], at)
      }
    }
  }
  setWeights((i, j, at) => (graph.weights?.[at] ?? 1) / factor(i, j))
  const degrees = rowSums([rowsOf({ ...graph, weights })], nodeCount)
  const limit = 2 * mean(degrees)
  const roots = degrees.map((degree) => Math.sqrt(Math.min(1, limit / degree)))
  setWeights((i, j, at) => weights[at] * roots[i] * roots[j])
  return adjacency(graph, weights)
}
