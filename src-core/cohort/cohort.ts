// The same analysis over many networks.
import { z } from 'zod'
import type { Problem } from '../base/errors'
import type { Evidence } from '../base/results'
import type { MethodName } from '../methods/descriptors'
import { analysisOptions } from '../methods/options'

export const cohortSettings = z.strictObject({
  options: analysisOptions,
  /** Net out each in turn and score against the other, beside Algorithm 1: the paper's connectome study. */
  labels: z.tuple([z.string(), z.string()]).optional(),
  /** Takes every `count`th network, starting from number `index`, counted from 1. */
  shard: z
    .strictObject({ index: z.number().int().min(1), count: z.number().int().min(1) })
    .optional(),
})

export type CohortSettings = z.output<typeof cohortSettings>

export interface CohortRun {
  netOut: string[]
  /** The distance and the second network netted out beside those columns, by name. */
  pairs?: string[]
  truth: string | null
  method: MethodName
  communities: number
  /** Null in a record that an earlier Netout left. */
  evidence: Evidence | null
  stability: number | null
  /** Of the first covariate: β, or a ratio for the degree-corrected method. */
  effect: number | null
  /** The distance over which the link rate halves, if it was netted out and the rate falls. */
  halvingDistance?: number
  ari: number | null
  /** Algorithm 1's, with `labels`. */
  baselineAri: number | null
  seconds: number
  /** The name of its assignments file. */
  file: string
  warnings: string[]
}

export interface CohortMember {
  name: string
  nodes: number | null
  edges: number | null
  runs: CohortRun[]
  problem: Problem | null
  /** Whether it was taken from an earlier batch with the same files and settings. */
  resumed: boolean
}

export const nettedIn = ({ netOut, pairs = [] }: CohortRun) => [...netOut, ...pairs]

export const gainOf = ({ ari, baselineAri }: CohortRun) =>
  ari === null || baselineAri === null ? null : ari - baselineAri
