// A network that wires by distance, with communities scattered through it.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { GraphBuilder } from '../graph/builder'

export interface SpatialModel {
  nodes: number
  blocks: number
  /** Nodes lie at random in a square of this side. */
  side: number
  /** The chance of a link at no distance, within a block and between two. */
  within: number
  between: number
  /** The distance over which that chance halves. */
  halving: number
}

/** It visits every pair, so it is for small networks. */
export function sampleSpatialModel(model: SpatialModel, random: Random, job: Job) {
  const { nodes, blocks, side, within, between, halving } = model
  const place = () => Float64Array.from({ length: nodes }, () => random.below(10 * side) / 10)
  const [x, y] = [place(), place()]
  const block = Int32Array.from({ length: nodes }, (_, node) => node % blocks)
  const builder = new GraphBuilder()
  for (let u = 0; u < nodes; u++) {
    job.tick(u / nodes)
    for (let v = 0; v < u; v++) {
      const decay = 0.5 ** (Math.hypot(x[u] - x[v], y[u] - y[v]) / halving)
      if (random.next() < decay * (block[u] === block[v] ? within : between)) builder.addEdge(u, v)
    }
  }
  return { graph: builder.build(nodes).graph, block, x, y }
}
