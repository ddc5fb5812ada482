import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { datasetOf, range } from './models'

/** Four `wing`s of four `team`s each, under a covariate `z` that is independent of both. */
export function nestedNetwork(nodeCount = 960) {
  const random = new Random(1)
  const nodes = range(nodeCount)
  const team = nodes.map((i) => i % 16)
  const wing = team.map((k) => k >> 2)
  const z = nodes.map(() => random.below(2))
  const edges = []
  const builder = new GraphBuilder()
  for (const i of nodes) {
    for (let j = 0; j < i; j++) {
      const rate = 1 + 8 * (wing[i] === wing[j]) + 40 * (team[i] === team[j])
      if (random.next() >= 0.004 * rate * (z[i] === z[j] ? 3 : 1)) continue
      builder.addEdge(i, j)
      edges.push([i, j])
    }
  }
  const score = Float64Array.from(nodes, (i) => team[i] + random.normal())
  const dataset = datasetOf(builder.build(nodeCount).graph, { z, wing, team, score })
  return { dataset, edges, z, wing, team }
}
