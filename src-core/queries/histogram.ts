import { usageError } from '../base/errors'
import { quantileCuts, sortedValues } from '../graph/columns'
import type { Column } from '../graph/dataset'

/** Bar i counts the values from `start + i × width` up to, but not including, the next bar's. */
export interface Histogram {
  start: number
  width: number
  counts: number[]
  /** Values beyond the bars, which leave out far tails. */
  outside: number
  /** The cuts that the binning asked about comes to. */
  cuts: number[]
}

const MOST_BARS = 48
const TAIL = 0.005

export function histogram(column: Column, quantiles?: number): Histogram {
  if (column.kind !== 'numeric') {
    throw usageError(`“${column.name}” holds text.`, 'Choose a column of numbers.')
  }
  const sorted = sortedValues(column.values).filter(Number.isFinite)
  if (!sorted.length) return { start: 0, width: 1, counts: [], outside: 0, cuts: [] }
  const [low, high] = shownRange(sorted)
  const least = sorted.every(Number.isInteger) ? 1 : 0
  const width = roundWidth(Math.max(least, (high - low) / MOST_BARS) || 1)
  // The nudge keeps a value on a bar's edge, such as 0.3 at width 0.1, in the upper bar.
  const barOf = (value: number) => Math.floor(value / width + 1e-9)
  const first = barOf(low)
  const counts = new Array<number>(barOf(high) - first + 1).fill(0)
  let outside = 0
  for (const value of sorted) {
    const bar = barOf(value) - first
    if (bar >= 0 && bar < counts.length) counts[bar]++
    else outside++
  }
  const cuts = quantiles ? [...new Set(quantileCuts(sorted, quantiles))] : []
  return { start: first * width, width, counts, outside, cuts }
}

/** All the values, unless a far tail would squeeze the rest into a few bars. */
function shownRange(sorted: Float64Array): [number, number] {
  const skipped = Math.floor(TAIL * sorted.length)
  const [min, max] = [sorted[0], sorted.at(-1)!]
  const [low, high] = [sorted[skipped], sorted.at(-1 - skipped)!]
  const span = high - low || Infinity
  return [low - min > span ? low : min, max - high > span ? high : max]
}

/** The next of 1, 2, 5, 10, 20… */
function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 5].find((step) => step * power >= least) ?? 10)
}
