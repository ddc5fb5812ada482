// The small, plain parts of a result, which every layer may speak of.

export interface Scree {
  /** Signed, by falling magnitude. */
  eigenvalues: number[]
  /** How many eigenvalues lie before the first Zhu–Ghodsi elbow. */
  elbow: number
  /** How many coordinates were kept; half of them in a directed run of the paper's algorithms. */
  dimension: number
}

/** Scores of the candidate counts, one series per model family. Higher is better. */
export interface CountScores {
  criterion: string
  candidates: { count: number; family: string; score: number }[]
  chosen: { count: number; family: string }
}

/** A square matrix with the same labels on both axes. */
export interface LabelledMatrix {
  labels: string[]
  values: number[][]
}

/** The links expected between two otherwise average nodes, against their distance. */
export interface DistanceCurve {
  /** Ascending, in the columns' units, or in kilometres on the globe. */
  distances: number[]
  /** One for each distance, with a 95% band. */
  rates: number[]
  low: number[]
  high: number[]
  /** A tenth of the links are shorter than `near`, and a tenth longer than `far`. */
  near: number
  far: number
}

/**
 * What one covariate does to a pair's links, given the communities: sharing a level, being linked in
 * a second network, or being at the curve's `near` distance and not its `far` one.
 */
export interface Effect {
  covariate: string
  /** Absent for sharing a level. */
  kind?: 'distance' | 'links'
  curve?: DistanceCurve
  /** `difference`: added to the chance of a link (β). `ratio`: how many times likelier a link is. */
  scale: 'difference' | 'ratio'
  estimate: number
  /** A 95% interval. */
  low: number
  high: number
  /** For ratios: links between each two levels, over those expected without the effect. */
  levelMatrix: LabelledMatrix | null
}

/** `raw` is before netting out and `netted` after. */
export type Stage = 'raw' | 'netted'

/**
 * `strong`: the communities explain the links better than none by more than it costs to describe
 * them, and independent fits agree. `weak`: there is some sign of structure, but it does not pay
 * for itself, or fits disagree. `none`: no better than chance would give, or a single community.
 */
export type Evidence = 'strong' | 'weak' | 'none'

/** How well independent fits agree, from 0 to 1. */
export interface Stability {
  /** The mean adjusted Rand index between them. */
  overall: number
  /** Each community's mean Jaccard overlap with its best match in each fit. */
  communities: number[]
}

export const Z_95 = 1.959964
