import { formatScore, formatValue } from '../base/numbers'
import type { ChernoffResult, Mean } from '../theory/lab'

/** What a Chernoff ratio means, in a sentence. */
export function describeRatio({ ratio }: ChernoffResult): string {
  if (ratio === null) return 'Two of the communities link alike, so no method can tell them apart.'
  if (ratio === 0) {
    return 'Without netting out, two of the blocks cannot be told apart at all, so Algorithm 2 is preferred.'
  }
  if (Math.abs(ratio - 1) < 0.005) {
    return 'In a large network the two algorithms separate the blocks equally well.'
  }
  const [better, worse, times] =
    ratio < 1
      ? ['Algorithm 2, which nets out,', 'Algorithm 1', 1 / ratio]
      : ['Algorithm 1', 'Algorithm 2, which nets out,', ratio]
  return `In a large network ${better} is preferred: ${worse} needs about ${formatValue(times, 3)} times as many nodes to tell the closest blocks apart as well.`
}

export const formatMean = ({ mean, standardError }: Mean) =>
  formatScore(mean, 3) + (standardError === null ? '' : ` ± ${standardError.toFixed(3)}`)
