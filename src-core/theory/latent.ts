// The paper's generalised random dot product graph with covariates, where each node has a position.
import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { indices } from '../base/vectors'
import { GraphBuilder } from '../graph/builder'
import type { Sample } from './block-model'
import type { SimulationSettings } from './lab'
import { indefiniteProduct, latentCentres, requireProbability } from './models'

/** Links are drawn pair by pair. */
const MOST_LATENT_NODES = 30_000

export function sampleLatent(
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
      const product = indefiniteProduct(u.position, v.position, negative)
      const chance = u.theta * v.theta * (product + (u.level === v.level ? beta : 0))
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
