// Adjacency embeddings of real networks put a few hubs thousands of times further out than the
// typical node. These monotone scales keep both in one picture.
import { countBelow } from '../base/vectors'
import type { Projection } from './appearance'

const SAMPLE_SIZE = 20_000

export interface AxisScale {
  unit: number
  place(value: number): number
}

/** Evenly spaced entries, without NaN, ascending. */
function sortedSample(values: ArrayLike<number>): Float64Array {
  const step = Math.max(1, values.length / SAMPLE_SIZE)
  return Float64Array.from(
    { length: Math.min(values.length, SAMPLE_SIZE) },
    (_, i) => values[Math.floor(i * step)],
  )
    .filter((value) => !Number.isNaN(value))
    .sort()
}

/** The median size of the entries that are not zero. */
function typicalSize(sample: Float64Array): number {
  const sizes = sample.filter((value) => value !== 0).map(Math.abs)
  return sizes.sort()[sizes.length >> 1] ?? 1
}

/** Whether the middle half of the values would be a sliver of a linear axis. */
export function isHeavyTailed(values: ArrayLike<number>): boolean {
  const sample = sortedSample(values)
  const at = (share: number) => sample[Math.floor(share * (sample.length - 1))]
  return at(1) - at(0) > 15 * (at(0.75) - at(0.25))
}

export function fitScale(values: ArrayLike<number>, kind: Projection['scale']): AxisScale {
  if (kind === 'linear') return { unit: 1, place: (value) => value }
  const sample = sortedSample(values)
  if (kind === 'compressed') {
    const unit = typicalSize(sample)
    return { unit, place: (value) => Math.asinh(value / unit) }
  }
  const tiesEnd = new Uint32Array(sample.length)
  for (let at = sample.length - 1; at >= 0; at--) {
    tiesEnd[at] = sample[at] === sample[at + 1] ? tiesEnd[at + 1] : at + 1
  }
  const percentile = (value: number) => {
    const below = countBelow(sample, value)
    const upTo = sample[below] === value ? tiesEnd[below] : below
    return (50 * (below + upTo)) / sample.length
  }
  return { unit: 1, place: percentile }
}
