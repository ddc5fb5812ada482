import { adjacency } from '../../linalg/operators'
import { oneScale, type Method } from '../method'
import { confidenceOf, spectralClusters } from './clusters'

/** Spectral clustering of the adjacency matrix alone. */
export const sca: Method = (task, job) => {
  const clustering = job.part(0, 1, 'Clustering the eigenvectors')
  const clusters = spectralClusters(adjacency(task.graph), task, clustering)
  return {
    ...oneScale({ labels: clusters.labels, confidence: confidenceOf(clusters, clustering) }),
    before: clusters.labels,
    embeddings: { raw: clusters.embedded },
  }
}
