import { z } from 'zod'
import type { Binning } from '../options'
import { query, runId } from './define'

/** A value, such as 0 or −99, that may stand for “unknown”. */
export interface SuspectCode {
  value: number
  count: number
}

/** How strongly one column shapes the network. */
export interface ColumnStrength {
  name: string
  /** `identifier`: nearly a value for each node. `constant`: fewer than two values. */
  use: 'levels' | 'identifier' | 'constant'
  /** How its numbers were cut; absent when each value is a level. */
  binning?: Binning
  levels: number
  /** Null when there is nothing to compare. `sameShare` of links stay in a level, against `chanceShare`. */
  mixing: { assortativity: number; sameShare: number; chanceShare: number; links: number } | null
  suspectCode: SuspectCode | null
}

export interface ColumnRanking {
  /** The strongest first; those that cannot be netted out last. */
  columns: ColumnStrength[]
  /** How many edges were looked at, if not all. */
  sampledEdges: number | null
}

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

/** The adjusted Rand index of a column with the partitions before and after netting out. */
export interface ColumnMatch {
  column: string
  before: number
  after: number
}

export interface RunFinding {
  headline: string
  sentences: string[]
  warnings: string[]
  /** The column, other than a covariate, that the communities match best; null if none matches. */
  match: ColumnMatch | null
}

export interface FlowGroup {
  /** From 1; null for the small groups, pooled. */
  number: number | null
  label: string
  size: number
  /** What most of its members share, such as “year 2008”. */
  mostly: string | null
}

export interface Flow {
  before: FlowGroup[]
  after: FlowGroup[]
  /** `from` is an index into `before`, and `to` into `after`. */
  bands: { from: number; to: number; size: number }[]
}

export const findingRequests = {
  columnRanking: query<ColumnRanking>()({}),
  histogram: query<Histogram>()({
    column: z.string(),
    quantiles: z.number().int().min(2).max(100).optional(),
  }),
  finding: query<RunFinding>()({ runId }),
  /** By community number less one; null unless the run tested a numeric outcome with a covariate. */
  predictedMeans: query<number[] | null>()({ runId }),
  flow: query<Flow>()({ runId }),
}
