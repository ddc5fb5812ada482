import { coordinateNames } from '../analysis/axes'
import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import { degree, type Graph } from '../graph/graph'
import type { Axis, Projection } from './appearance'
import { fitScale } from './axis-scales'

export interface PlacedAxis {
  axis: Axis
  place(node: number): number
}

/** Where nodes lie along the two axes of a projection; scales are fitted to `nodes` if given. */
export function project(
  graph: Graph,
  run: Run,
  { stage, x, y, scale }: Projection,
  nodes?: number[],
): [PlacedAxis, PlacedAxis] {
  const embedding = run.embeddings[stage]
  if (!embedding) throw usageError(`This run has no ${stage} embedding.`, 'Choose the other one.')

  const names = coordinateNames(run.summary, stage)
  const along = (coordinate: number): PlacedAxis => {
    const held = coordinate < embedding.length
    const values = held ? embedding[coordinate] : degrees(graph)
    const { unit, place } = fitScale(nodes?.map((node) => values[node]) ?? values, scale)
    return {
      axis: { name: held ? names[coordinate] : 'Degree', scale, unit },
      place: (node) => place(values[node]),
    }
  }
  return [along(x), along(y)]
}

function degrees(graph: Graph): Float32Array {
  return new Float32Array(graph.nodeCount).map((_, node) => degree(graph, node))
}
