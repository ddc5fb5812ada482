import { adjacency, plusLevelTerm } from '../../linalg/operators'
import { selectMixture } from '../../mixture/select'
import { spectralEmbedding } from '../embedding'
import { oneScale, type Method, type Task } from '../method'
import { algorithm1 } from './algorithm-1'
import { levelShares, simpleAverage, weightedAverage } from './beta'
import { estimateBlocks, type Blocks } from './blocks'

/** The paper's Algorithm 2: estimate β, embed A − β·1{zᵢ = zⱼ}, and cluster that. */
export const algorithm2: Method = (task, job) => {
  const { graph, covariate, random } = task
  const levelCount = covariate.levels.length
  if (levelCount === 1) return algorithm1(task, job)

  const blocks = estimateBlocks(task, job.part(0, 0.65))
  const beta = estimateBeta(blocks, task)
  const term = { codes: covariate.codes, levelCount, coefficients: -beta }
  const netted = spectralEmbedding(
    {
      name: 'A − βZ',
      operator: plusLevelTerm(adjacency(graph), term),
      // β's last digits vary with the order of the levels, so it must not seed the step.
      step: (name, compute) => task.step(name, compute, String(beta)),
      option: 'nettedDimension',
    },
    task,
    job.part(0.65, 0.85, 'Embedding with the covariate netted out'),
  )
  const clustering = job.part(0.85, 1, 'Finding communities')
  const fit = selectMixture(netted.points, [blocks.communityCount], random.fork(), clustering)
  return {
    ...oneScale(fit),
    before: blocks.fit.labels,
    embeddings: { raw: blocks.embedded, netted },
    selection: blocks.fit.selection,
    blockMatrix: blocks.matrix,
    beta,
  }
}

function estimateBeta({ fit, matrix, community }: Blocks, task: Task): number {
  const { covariate, options } = task
  if (typeof options.beta === 'number') return options.beta
  const shares = levelShares(fit.labels, matrix.length, covariate.codes, covariate.levels.length)
  const evidence = { matrix, community, shares }
  if (options.beta === 'sa') {
    const simple = simpleAverage(evidence)
    if (simple !== null) return simple
    task.warn(
      'The simple average found no pair of blocks to compare, so β is the weighted average.',
    )
  }
  const weighted = weightedAverage(evidence)
  if (weighted === null) {
    task.warn(
      'No community spans two levels of the covariate, so β could not be estimated and is 0.',
    )
  }
  return weighted ?? 0
}
