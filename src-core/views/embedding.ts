import type { Colouring, Projection } from '../api/appearance'
import { MAX_POINTS, type EmbeddingView } from '../api/requests/views'
import type { Dataset } from '../graph/dataset'
import type { Run } from '../methods/run'
import { groupNodes } from './groups'
import { project } from './projection'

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
