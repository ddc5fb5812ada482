// Where a cut may stand on a histogram.
import type { Histogram } from '@core/queries/histogram'

/** Drops the binary dust of sums such as 0.1 + 0.2. */
const tidy = (value: number) => Number(value.toPrecision(14))

export function cutScale({ start, width, counts }: Histogram) {
  const span = width * counts.length
  const [min, max] = [tidy(start), tidy(start + span)]
  /** The nearest edge between two bars. */
  const snap = (value: number) => {
    const edge = Math.max(1, Math.min(counts.length - 1, Math.round((value - start) / width)))
    return tidy((Math.round(start / width) + edge) * width)
  }
  return {
    min,
    max,
    snap,
    valueAt: (share: number) => snap(start + share * span),
    shareOf: (value: number) => Math.max(0, Math.min(1, (value - start) / span)),
  }
}

/** The free edge that best halves the fullest level; null when no level can be split. */
export function nextCut(histogram: Histogram, cuts: number[]): number | null {
  const { start, width, counts } = histogram
  const { snap } = cutScale(histogram)
  const edgeOf = (cut: number) => Math.max(0, Math.round((cut - start) / width))
  const sum = (from: number, to: number) => counts.slice(from, to).reduce((a, b) => a + b, 0)
  const taken = cuts.map(edgeOf)
  let best = { cut: null as number | null, smallerSide: 0 }
  for (let edge = 1; edge < counts.length; edge++) {
    const from = Math.max(0, ...taken.filter((other) => other <= edge))
    const to = Math.min(counts.length, ...taken.filter((other) => other >= edge))
    const smallerSide = Math.min(sum(from, edge), sum(edge, to))
    if (smallerSide > best.smallerSide) best = { cut: snap(start + edge * width), smallerSide }
  }
  return best.cut
}
