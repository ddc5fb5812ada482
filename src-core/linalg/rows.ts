// Sparse matrices as the kernels that tally by label take them. See kernels/assembly/tally.ts.
import { sum } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { record } from '../kernels/calls'

/** Row i is the entries `starts[i]`…`ends[i]` − 1, times `scale`. All arrays are on the heap. */
export interface Rows {
  starts: Uint32Array
  ends: Uint32Array
  neighbours: Uint32Array
  /** Ones when absent. */
  weights?: Float32Array
  scale: number
}

export function rowsOf({ offsets, neighbours, weights }: Graph, scale = 1): Rows {
  return { starts: offsets, ends: offsets.subarray(1), neighbours, weights, scale }
}

/** The sum of these matrices, for a kernel. Uses the heap. */
export function sumOfRows(terms: Rows[]): Uint32Array | undefined {
  if (terms.length === 0) return undefined
  const [{ starts, ends, neighbours, weights, scale }, ...rest] = terms
  return record([starts, ends, neighbours, weights, sumOfRows(rest)], [scale])
}

/** How many entries there are over all the terms, whose rows must adjoin. */
export const entryCount = (terms: Rows[], size: number) =>
  sum(terms.map(({ starts, ends }) => ends[size - 1] - starts[0]))

/** How many entries each row has over all the terms. */
export function rowLengths(terms: Rows[], size: number): Uint32Array {
  const lengths = new Uint32Array(size)
  for (const { starts, ends } of terms) {
    for (let i = 0; i < size; i++) lengths[i] += ends[i] - starts[i]
  }
  return lengths
}

/** The slots, and the registers of scratch, of a tally that holds this many labels at most half full. */
export function tallyFor(labels: number): { capacity: number; scratch: number } {
  const capacity = 2 ** (33 - Math.clz32(Math.max(labels + 1, 500)))
  return { capacity, scratch: 19 + 1.25 * capacity }
}

/** The sum of each row over all the terms. */
export function rowSums(terms: Rows[], size: number): Float64Array {
  const sums = new Float64Array(size)
  for (const { starts, ends, weights, scale } of terms) {
    for (let i = 0; i < size; i++) {
      let total = weights ? 0 : ends[i] - starts[i]
      if (weights) for (let at = starts[i]; at < ends[i]; at++) total += weights[at]
      sums[i] += scale * total
    }
  }
  return sums
}
