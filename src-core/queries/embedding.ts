import type { Run } from '../analysis/run'
import type { Dataset } from '../graph/dataset'
import type { Axis, Colouring, Group, Projection } from './appearance'
import { groupNodes } from './groups'
import { project } from './projection'

/** Keeps a reply within what one message between processes should carry. */
export const MAX_POINTS = 2_000_000

export interface EmbeddingView {
  groups: Group[]
  /** For each group, x and y of its nodes in turn. */
  points: Float32Array[]
  /** For each group, the node that each point is. */
  nodes: Uint32Array[]
  /** Degree stands in for a coordinate that the embedding lacks. */
  axes: [Axis, Axis]
}

export function embeddingView(
  dataset: Dataset,
  run: Run,
  projection: Projection,
  colouring: Colouring,
  maxPoints = MAX_POINTS,
): EmbeddingView {
  const { groups, codes } = groupNodes(dataset, run, colouring)
  const [x, y] = project(dataset.graph, run, projection)
  const stride = Math.ceil(run.summary.nodes.analysed / maxPoints)
  const nodes = groups.map(({ size }) => new Uint32Array(Math.ceil(size / stride)))
  const seen = new Uint32Array(groups.length)

  for (let node = 0; node < codes.length; node++) {
    const group = codes[node]
    if (group < 0) continue
    const rank = seen[group]++
    if (rank % stride === 0) nodes[group][rank / stride] = node
  }
  const points = nodes.map((members) => {
    const xy = new Float32Array(2 * members.length)
    for (let i = 0; i < members.length; i++) {
      xy[2 * i] = x.place(members[i])
      xy[2 * i + 1] = y.place(members[i])
    }
    return xy
  })
  return { groups, points, nodes, axes: [x.axis, y.axis] }
}
