import { degreeBackground } from './blockmodel/background'
import { splitIntoLayers, withoutCovariates } from './blockmodel/layers'
import { regularisedSpectrum } from './blockmodel/residual'
import { embeddingOf } from './blockmodel/starts'
import { linkShares } from './blockmodel/votes'
import { oneScale, type Method } from './method'
import { maximiseModularity } from './modularity/multilevel'
import { networkOf } from './modularity/network'

const SHOWN_DIMENSIONS = 4

/** Two rounds of Leiden on plain modularity. The embedding is only for the views. */
export const leiden: Method = (task, job) => {
  const plain = withoutCovariates(task)
  const moving = job.part(0, 0.7, 'Maximising modularity')
  const background = degreeBackground(splitIntoLayers(plain, moving.part(0, 0.05)))
  const network = networkOf(background, [1], moving)
  const first = maximiseModularity(network, 1, task.random, moving.part(0.05, 0.6))
  const labels = maximiseModularity(network, 1, task.random, moving.part(0.6, 1), first)

  const embedding = job.part(0.7, 1, 'Embedding the network')
  const request = { count: SHOWN_DIMENSIONS, order: 'largest' } as const
  const raw = embeddingOf(regularisedSpectrum(background, 'all', request, plain, embedding))
  return {
    ...oneScale({ labels, confidence: linkShares(task.graph, labels, embedding) }),
    before: labels,
    embeddings: { raw },
  }
}
