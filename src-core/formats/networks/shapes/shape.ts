// What every way of reading delimited text as a network offers.
import type { Job } from '../../../base/job'
import type { Glimpse, Reading } from '../../glimpse'
import type { NetworkSink } from '../sink'

/** One reading of one file. Only its `fit` is worked out before it is chosen. */
export interface Candidate {
  shape: Reading['shape']
  /**
   * How well it explains the sample: 1 where names or labels bear it out, about 0.5 where nothing
   * speaks for it or against it, and 0 where it cannot be.
   */
  fit: number
  /** How sure this makes it that the file is no node table, on the scale of `edgeScore`. */
  networkScore(): number
  glimpse(): Glimpse
  /** Those of the sample. */
  links(): Reading['links']
  read(sink: NetworkSink, job: Job): void
}

/** The share of the items that pass; 0 if there are none. */
export const shareOf = <T>(items: T[], passes: (item: T, index: number) => boolean) =>
  items.filter(passes).length / Math.max(1, items.length)

export const areDistinct = (texts: string[]) => new Set(texts).size === texts.length

export const isFraction = (text: string) =>
  /^[-+]?\d*[.,]\d+(e[-+]?\d+)?$/i.test(text) && !Number.isInteger(Number(text.replace(',', '.')))

/** Up to three, in quotation marks. */
export const listed = (texts: string[]) =>
  texts
    .slice(0, 3)
    .map((text) => `“${text}”`)
    .join(', ') + (texts.length > 3 ? ', …' : '')
