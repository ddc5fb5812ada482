// Proportional thresholding: only the pairs with the largest weights stay linked.
import type { Direction, Graph } from './graph'

export interface WeightedNetwork {
  graph: Graph & { weights: Float32Array }
  direction?: Direction
}

/** Keeps `count` edges and any that tie with the last, so that their order has no say. */
export function keepStrongest({ graph, direction }: WeightedNetwork, count: number) {
  const { nodeCount, offsets, neighbours, weights } = graph
  // Each edge stands in two rows.
  const least = weights.slice().sort()[Math.max(0, weights.length - 2 * count)]
  const keptOffsets = new Uint32Array(nodeCount + 1)
  let length = 0
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) if (weights[at] >= least) length++
    keptOffsets[node + 1] = length
  }

  function kept<Values extends Uint8Array | Uint32Array | Float32Array>(values: Values): Values {
    const result = values.slice(0, length) as Values
    for (let at = 0, next = 0; next < length; at++) {
      if (weights[at] >= least) result[next++] = values[at]
    }
    return result
  }

  return {
    graph: {
      nodeCount,
      edgeCount: length / 2,
      offsets: keptOffsets,
      neighbours: kept(neighbours),
      weights: kept(weights),
    },
    direction: direction && {
      ...direction,
      ways: kept(direction.ways),
      ...(direction.ownWeights && { ownWeights: kept(direction.ownWeights) }),
    },
  }
}
