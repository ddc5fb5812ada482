import { usageError } from '../api/errors'
import type { Job } from '../api/job'
import { MODELS, type SimulationSettings } from '../api/lab'
import { GraphBuilder } from '../graph/builder'
import type { Column, Dataset } from '../graph/dataset'
import { NodeIds } from '../graph/node-ids'
import { indices } from '../linalg/vectors'
import { sampleBlockModel, type Sample } from './block-model'
import {
  blockMatrixOf,
  cellShares,
  indefiniteProduct,
  latentCentres,
  requireProbability,
} from './models'
import { Random } from './random'

/** Nodes with positions of their own are drawn pair by pair. */
const MOST_LATENT_NODES = 30_000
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
      edges +=
        (u.size * v.size * (blockMatrix[u.block][v.block] + (u.level === v.level ? beta : 0))) / 2
    }
  }
  if (edges <= MOST_EDGES) return
  throw usageError(
    `This model would have about ${Math.round(edges / 1e6)} million edges.`,
    `Draw fewer nodes, or lower the chances, to stay under ${MOST_EDGES / 1e6} million.`,
  )
}

function sampleLatent(
  settings: SimulationSettings,
  cellSizes: number[][],
  random: Random,
  job: Job,
): Sample {
  const { nodes, jitter, negative, beta, heterogeneity } = settings
  if (nodes > MOST_LATENT_NODES) {
    throw usageError(
      `Nodes with positions of their own are limited to ${MOST_LATENT_NODES}.`,
      'Draw fewer, or set the jitter to 0.',
    )
  }
  const centres = latentCentres(settings)
  const within = (reach: number) => reach * (2 * random.next() - 1)
  const cells = cellSizes.flatMap((row, block) =>
    row.flatMap((size, level) => indices(size).map(() => ({ block, level }))),
  )
  const people = random.shuffle(indices(nodes)).map((index) => {
    const { block, level } = cells[index]
    return {
      block,
      level,
      position: centres[block].map((x) => x + within(jitter)),
      theta: 1 + within(heterogeneity),
    }
  })
  const builder = new GraphBuilder()
  people.forEach((u, i) => {
    for (let j = 0; j < i; j++) {
      const v = people[j]
      const chance =
        u.theta *
        v.theta *
        (indefiniteProduct(u.position, v.position, negative) + (u.level === v.level ? beta : 0))
      if (!(chance >= 0 && chance <= 1)) {
        requireProbability(
          chance,
          `node ${j + 1} (block ${v.block + 1}) and node ${i + 1} (block ${u.block + 1})`,
        )
      }
      if (random.next() < chance) builder.addEdge(i, j)
    }
    job.tick(0.9 * (i / nodes) ** 2)
  })
  const { graph } = builder.build(nodes, job.part(0.9, 1))
  return {
    graph,
    block: Int32Array.from(people, ({ block }) => block),
    level: Int32Array.from(people, ({ level }) => level),
  }
}
