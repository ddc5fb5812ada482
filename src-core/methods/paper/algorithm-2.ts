import { plusLevelTerm } from '../../linalg/operators'
import { oneScale, type Method, type Task } from '../method'
import { algorithm1 } from './algorithm-1'
import { levelShares, simpleAverage, weightedAverage } from './beta'
import { estimateBlocks, type Blocks } from './blocks'
import { clusterEmbedding, embedAdjacency } from './embed'

/** The paper's Algorithm 2: estimate β, embed A − β·1{zᵢ = zⱼ}, and cluster that. */
export const algorithm2: Method = (task, job) => {
  const { covariate, random } = task
  const levelCount = covariate.levels.length
  if (levelCount === 1) return algorithm1(task, job)

  const blocks = estimateBlocks(task, job.part(0, 0.65))
  const beta = estimateBeta(blocks, task)
  const term = { codes: covariate.codes, levelCount, coefficients: -beta }
  const netted = embedAdjacency(
    {
      name: 'A − βZ',
      // β's last digits vary with the order of the levels, so it must not seed the step.
      step: (name, compute) => task.step(name, compute, String(beta)),
      option: 'nettedDimension',
    },
    task,
    job.part(0.65, 0.85, 'Embedding with the covariate netted out'),
    (operator) => plusLevelTerm(operator, term),
  )
  const clustering = job.part(0.85, 1, 'Finding communities')
  const fit = clusterEmbedding(netted, [blocks.communityCount], random.fork(), task, clustering)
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
  // β adds to the links both ways, so each direction is evidence of it.
  const bothWays =
    task.arcs && matrix.map((row, k) => row.map((rate, l) => (rate + matrix[l][k]) / 2))
  const evidence = { matrix: bothWays ?? matrix, community, shares }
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
