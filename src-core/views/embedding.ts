import type { Colouring, Projection } from '../api/appearance'
import type { EmbeddingView } from '../api/requests/views'
import type { Dataset } from '../graph/dataset'
import type { Run } from '../methods/run'
import { groupNodes } from './groups'
import { project } from './projection'

/** Keeps a reply within what one message between processes should carry. */
const MAX_POINTS = 2_000_000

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
  const points = groups.map(({ size }) => new Float32Array(2 * Math.ceil(size / stride)))
  const seen = new Uint32Array(groups.length)

  codes.forEach((group, node) => {
    if (group < 0) return
    const rank = seen[group]++
    if (rank % stride !== 0) return
    const at = (2 * rank) / stride
    points[group][at] = x.place(node)
    points[group][at + 1] = y.place(node)
  })
  return { groups, points, axes: [x.axis, y.axis] }
}
