// How an embedding's coordinates answer to its scree. With direction each singular value gives two.
import type { Stage } from '../base/results'
import { METHODS } from '../methods/descriptors'
import type { RunSummary } from './summary'

/** The paper's algorithms count singular values in `dimension`; the others count coordinates. */
const isPaper = ({ method }: RunSummary) => METHODS[method].family === 'paper'

/** How many of the scree's values the embedding draws on. */
export function valuesKept(summary: RunSummary, stage: Stage): number {
  const dimension = summary.scree[stage]?.dimension ?? 0
  return summary.options.directed && !isPaper(summary) ? Math.ceil(dimension / 2) : dimension
}

/** A name for every coordinate, in the embedding's order. `word` is for those without direction. */
export function coordinateNames(summary: RunSummary, stage: Stage, word = 'Dimension'): string[] {
  const numbers = Array.from({ length: valuesKept(summary, stage) }, (_, index) => index + 1)
  if (!summary.options.directed) return numbers.map((number) => `${word} ${number}`)
  const sending = numbers.map((number) => `Sending ${number}`)
  const receiving = numbers.map((number) => `Receiving ${number}`)
  if (isPaper(summary)) return [...sending, ...receiving]
  const alternating = sending.flatMap((name, index) => [name, receiving[index]])
  return alternating.slice(0, summary.scree[stage]?.dimension)
}
