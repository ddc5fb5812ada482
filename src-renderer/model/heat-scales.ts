// How a matrix's values become places along a colour ramp.
import type { LabelledMatrix } from '@core/base/results'

export interface HeatScale {
  kind: 'linear' | 'log' | 'ratio'
  least: number
  most: number
  /** From 0 to 1; a value beyond an end takes that end's colour. */
  place(value: number): number
}

/** Past this many times the median, the largest value would leave a linear map nearly blank. */
const HEAVY_TAIL = 20

/** One tiny, tight community would otherwise leave every other cell pale. */
const WIDEST_RATIO = 32

const positives = ({ values }: LabelledMatrix) =>
  Float64Array.from(values.flat().filter((value) => value > 0 && value < Infinity)).sort()

function between(kind: HeatScale['kind'], least: number, most: number): HeatScale {
  const warp = kind === 'linear' ? (value: number) => value : Math.log
  const place = (value: number) =>
    (warp(Math.min(most, Math.max(least, value))) - warp(least)) / (warp(most) - warp(least))
  return { kind, least, most, place }
}

export function probabilityScale(matrix: LabelledMatrix): HeatScale {
  const sorted = positives(matrix)
  const most = sorted.at(-1) ?? 1
  return most > HEAVY_TAIL * sorted[sorted.length >> 1]
    ? between('log', sorted[Math.floor(sorted.length / 10)], most)
    : between('linear', 0, most)
}

/** Symmetric about 1, so that twice and half are equally strong. Rare tiny ratios do not widen it. */
export function ratioScale(matrix: LabelledMatrix): HeatScale {
  const sorted = positives(matrix)
  const widest = Math.max(2, sorted.at(-1) ?? 1, 1 / (sorted[sorted.length >> 2] ?? 1))
  const most = Math.min(WIDEST_RATIO, widest)
  return between('ratio', 1 / most, most)
}
