import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { datasetOf, range } from './models'

/**
 * Independent links of probability `probability(u, v)`, where a node is { block, z, y, theta }.
 * With `overlap`, that share of nodes take their level from their block.
 */
export function drawNodes({
  nodes,
  blocks,
  levels,
  overlap = 0,
  spread = 0,
  seed = 1,
  probability,
}) {
  const random = new Random(seed)
  const people = range(nodes).map((i) => {
    const block = i % blocks
    const z = random.next() < overlap ? block % levels : random.below(levels)
    const theta = Math.exp(spread * Math.min(2.5, random.normal()) - spread ** 2 / 2)
    return { block, z, y: random.below(2), theta }
  })
  const builder = new GraphBuilder()
  for (let i = 0; i < nodes; i++) {
    for (let j = 0; j < i; j++) {
      if (random.next() < probability(people[i], people[j])) builder.addEdge(i, j)
    }
  }
  const columns = ['block', 'z', 'y'].map((name) => [name, people.map((person) => person[name])])
  return datasetOf(builder.build(nodes).graph, Object.fromEntries(columns))
}

export const additive = (within, between, beta) => (u, v) =>
  (u.block === v.block ? within : between) + (u.z === v.z ? beta : 0)

export const multiplicative = (within, between, ratio) => (u, v) =>
  u.theta * v.theta * (u.block === v.block ? within : between) * (u.z === v.z ? ratio : 1)
