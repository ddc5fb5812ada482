import type { Job } from '../base/job'
import type { Graph } from '../graph/graph'
import { scoped } from '../kernels/heap'
import { budgetFor } from '../search/budget'
import { communitiesOf } from '../search/multilevel'
import { degreeNetwork, directedNetwork } from '../search/network'
import { backgroundsFor, embeddingOf, spectrumFor, withoutCovariates } from './block-models/steps'
import { oneScale, type Method } from './method'

/** Two rounds of Leiden on plain modularity. The embedding is only for the views. */
export const leiden: Method = (task, job) => {
  const moving = job.part(0, 0.7, 'Maximising modularity')
  const labels = scoped(() => {
    const network = task.arcs ? directedNetwork(task.arcs) : degreeNetwork([task.graph])
    const first = communitiesOf(network, 1, task.random, moving.part(0, 0.6))
    return communitiesOf(network, 1, task.random, moving.part(0.6, 1), { start: first })
  })

  const embedding = job.part(0.7, 1, 'Embedding the network')
  const plain = withoutCovariates(task)
  const background = backgroundsFor(plain, embedding)(true)
  const spectrum = spectrumFor(background, plain, budgetFor(task.graph), embedding)
  const raw = embeddingOf(spectrum, background)
  const confidence = linkShares(task.graph, labels, embedding)
  return { ...oneScale({ labels, confidence }), before: labels, embeddings: { raw } }
}

/** The share of each node's links that stay in its community: a confidence that needs no model. */
function linkShares(graph: Graph, labels: Int32Array, job: Job): Float32Array {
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
    if (i % 1024 === 0) job.tick()
  }
  return shares
}
