import type { Graph } from '../../graph/graph'

/** Each node's total weight; its degree, without weights. */
export function strengths({ nodeCount, offsets, weights }: Graph): Float64Array {
  return new Float64Array(nodeCount).map((_, i) => {
    if (!weights) return offsets[i + 1] - offsets[i]
    let sum = 0
    for (let at = offsets[i]; at < offsets[i + 1]; at++) sum += weights[at]
    return sum
  })
}
