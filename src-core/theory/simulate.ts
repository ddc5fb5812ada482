import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import { Random } from '../base/random'
import { indices } from '../base/vectors'
import type { Column, Dataset } from '../graph/dataset'
import { NodeIds } from '../graph/node-ids'
import { sampleBlockModel } from './block-model'
import { MODELS, type SimulationSettings } from './lab'
import { sampleLatent } from './latent'
import { blockMatrixOf, cellShares } from './models'

const MOST_EDGES = 200_000_000

/** A network with the columns `block` and `covariate`. */
export function simulate(settings: SimulationSettings, job: Job): Dataset {
  const { model, beta, heterogeneity, nodes, levels } = settings
  const random = new Random(settings.seed)
  const blockMatrix = blockMatrixOf(settings)
  const cellSizes = apportion(cellShares(settings, blockMatrix.length), nodes)
  requireFewEnough(blockMatrix, cellSizes, beta)
  const { graph, block, level } =
    model === 'latent' && settings.jitter > 0
      ? sampleLatent(settings, cellSizes, random, job)
      : sampleBlockModel({ cellSizes, blockMatrix, beta, heterogeneity }, random, job)

  const ids = new NodeIds()
  for (let node = 1; node <= nodes; node++) ids.addNumber(node)
  const column = (name: string, count: number, codes: Int32Array): Column => {
    return { kind: 'categorical', name, levels: indices(count).map((k) => String(k + 1)), codes }
  }
  return {
    name: `Simulation: ${MODELS[model].toLowerCase()}`,
    simulated: true,
    graph,
    ids,
    columns: [column('block', blockMatrix.length, block), column('covariate', levels, level)],
    report: { network: null, tables: [], ignored: [], simulation: settings },
    warnings: [],
  }
}

/** Whole numbers in these proportions, which add up to `total`. */
function apportion(shares: number[][], total: number): number[][] {
  let [covered, given] = [0, 0]
  return shares.map((row) =>
    row.map((share) => {
      const size = Math.round(total * (covered += share)) - given
      given += size
      return size
    }),
  )
}

function requireFewEnough(blockMatrix: number[][], cellSizes: number[][], beta: number): void {
  const cells = cellSizes.flatMap((row, block) =>
    row.map((size, level) => ({ block, level, size })),
  )
  let edges = 0
  for (const u of cells) {
    for (const v of cells) {
      const chance = blockMatrix[u.block][v.block] + (u.level === v.level ? beta : 0)
      edges += (u.size * v.size * chance) / 2
    }
  }
  if (edges <= MOST_EDGES) return
  throw usageError(
    `This model would have about ${Math.round(edges / 1e6)} million edges.`,
    `Draw fewer nodes, or lower the chances, to stay under ${MOST_EDGES / 1e6} million.`,
  )
}
