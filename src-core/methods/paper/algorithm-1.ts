import { oneScale, type Method } from '../method'
import { estimateBlocks } from './blocks'

/** The paper's Algorithm 1. It uses the covariate's number of levels, and nothing else of it. */
export const algorithm1: Method = (task, job) => {
  const { embedded, fit, matrix, community } = estimateBlocks(task, job)
  return {
    ...oneScale({
      labels: fit.labels.map((block) => community[block]),
      confidence: fit.confidence,
    }),
    before: fit.labels,
    embeddings: { raw: embedded },
    selection: fit.selection,
    blockMatrix: matrix,
  }
}
