// Covariate-assisted spectral clustering (Binkiewicz, Vogelstein and Rohe, 2017): k-means on the
// unit rows of the leading eigenvectors of L_τ·L_τ + α·XXᵀ, where L_τ = D_τ^−½·A·D_τ^−½.
import type { Job } from '../../base/job'
import { mean } from '../../base/vectors'
import type { Graph } from '../../graph/graph'
import { scoped } from '../../kernels/heap'
import { adjacency, scaled, type Operator } from '../../linalg/operators'
import { rowsOf, rowSums } from '../../linalg/rows'
import { composed, spectrumOf } from '../embedding'
import { oneScale, type Method, type Task } from '../method'
import { confidenceOf, spectralClusters, type Clusters } from './clusters'
import { indicatorGram, indicatorRank, plusIndicators } from './indicators'

const GRID = 6

export const casc: Method = (task, job) => {
  const laplacian = regularisedLaplacian(task.graph)
  const plain = spectralClusters(laplacian, task, job.part(0, 0.2, 'Embedding the network'), {
    unitRows: true,
  })
  const tuning = job.part(0.2, 1, 'Tuning the covariate’s weight')
  const assisted = task.covariates.length > 0 && plain.count > 1
  const best = assisted ? bestAssisted(composed(laplacian, laplacian), plain, task, tuning) : plain
  return {
    ...oneScale({ labels: best.labels, confidence: confidenceOf(best, tuning) }),
    before: plain.labels,
    embeddings: { raw: plain.embedded, ...(assisted && { netted: best.embedded }) },
  }
}

/** τ is the mean degree. */
function regularisedLaplacian(graph: Graph): Operator {
  const degrees = rowSums([rowsOf(graph)], graph.nodeCount)
  const tau = mean(degrees)
  return scaled(
    adjacency(graph),
    degrees.map((degree) => (degree + tau) ** -0.5),
  )
}

/** The α with the least k-means objective, on a geometric grid. */
function bestAssisted(links: Operator, plain: Clusters, task: Task, job: Job): Clusters {
  const [least, most] = alphaRange(plain, task, job.part(0, 0.1))
  const settings = { count: plain.count, order: 'largest', unitRows: true } as const
  const tuning = job.part(0.1, 1)
  const fitAt = (step: number) =>
    scoped(() => {
      const alpha = least * (most / least) ** (step / (GRID - 1))
      const part = tuning.part(step / GRID, (step + 1) / GRID)
      return spectralClusters(plusIndicators(links, alpha, task), task, part, settings)
    })
  let best = fitAt(0)
  for (let step = 1; step < GRID; step++) {
    const fit = fitAt(step)
    if (fit.inertia < best.inertia) best = fit
  }
  return best
}

/**
 * The range of α over which the leading eigenvectors can change abruptly: from gap(L_τ²) / λ₁(XXᵀ) to
 * λ₁(L_τ²) / gap(XXᵀ), a gap being λ_K − λ_K+1.
 */
function alphaRange({ embedded, count }: Clusters, task: Task, job: Job): [number, number] {
  const links = embedded.scree.eigenvalues.map((value) => value * value)
  const request = { count: Math.min(indicatorRank(task), count + 1), keep: () => 1 }
  const { values } = scoped(() => spectrumOf(indicatorGram(task), request, task, job))
  const gapAfter = (spectrum: number[], k: number) => spectrum[k - 1] - (spectrum[k] ?? 0)
  // Equal levels or equal communities give a gap of 0, and so an α of 0 or ∞.
  const floored = (gap: number, spectrum: number[]) => Math.max(gap, 1e-3 * spectrum[0])
  return [
    floored(gapAfter(links, Math.min(count, links.length)), links) / values[0],
    links[0] / floored(gapAfter(values, Math.min(count, values.length)), values),
  ]
}
