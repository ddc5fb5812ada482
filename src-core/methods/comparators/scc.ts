import { scaledByRoots, spectrumOf } from '../embedding'
import { oneScale, type Method } from '../method'
import { warnIfReduced } from '../reduced'
import { clustersOf, confidenceOf } from './clusters'
import { indicatorGram, indicatorRank, requireCovariate } from './indicators'

const MOST_DIMENSIONS = 50

/** Spectral clustering of the covariates alone: k-means on the leading eigenvectors of XXᵀ. */
export const scc: Method = (task, job) => {
  requireCovariate(task, 'SCC')
  const { covariate, options } = task
  const count = Math.min(options.communities ?? Infinity, covariate.levels.length)
  const dimension = Math.min(options.dimension ?? count, indicatorRank(task), MOST_DIMENSIONS)
  warnIfReduced(task, 'dimension', dimension, 'the most that SCC can draw from these levels')
  const embedding = job.part(0, 0.7, 'Embedding the covariates')
  const { values, vectors } = spectrumOf(indicatorGram(task), { count: dimension }, task, embedding)
  const raw = {
    points: scaledByRoots(vectors, values),
    scree: { eigenvalues: values, elbow: dimension, dimension },
  }
  if (count === covariate.levels.length) {
    const confidence = new Float32Array(covariate.codes.length).fill(1)
    const labels = covariate.codes
    return { ...oneScale({ labels, confidence }), before: labels, embeddings: { raw } }
  }
  const clustering = job.part(0.7, 1, 'Finding communities')
  const clusters = clustersOf(raw, count, task, clustering)
  const { labels } = clusters
  const confidence = confidenceOf(clusters, clustering)
  return { ...oneScale({ labels, confidence }), before: labels, embeddings: { raw } }
}
