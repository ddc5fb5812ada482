import type { Dataset } from '../graph/dataset'
import { directionOf } from '../graph/direction'

/**
 * Turns each pair of indices into `drawn` so that its source comes first.
 * Returns 1 for each pair that is linked both ways.
 */
export function orientPairs(dataset: Dataset, drawn: number[], pairs: Uint32Array): Uint8Array {
  return new Uint8Array(pairs.length / 2).map((_, edge) => {
    const pair = pairs.subarray(2 * edge, 2 * edge + 2)
    const way = directionOf(dataset, drawn[pair[0]], drawn[pair[1]])
    if (way === 'backward') pair.reverse()
    return Number(way === 'both')
  })
}
