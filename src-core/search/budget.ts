// How much searching a graph gets. A larger one gets less of the same procedure, never another.
import type { PairEffort } from '../background/pair-model'
import { sum } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { spansOf, type Workload } from '../kernels/calls'

export interface Budget extends PairEffort {
  /** Independent fits at each resolution. */
  fits: number
  /** Fits beforehand, to estimate each layer's weight and the highest resolution. */
  pilots: number
  rungs: number
  /** On how many rungs of the ladder a fit moves single nodes; on the rest it moves whole groups. */
  fullRungs: number
  /** Past this many entries, a fit starts from the hubs, and a level is merged without being split. */
  mostSplit: number
  /** Whether the finest rung's pieces are always joined, and the other rungs merged from there. */
  joinsPieces: boolean
  /** How many of a scale's fits are refined, and vote on it. */
  voters: number
  /** Sweeps of a chain, whose later half is recorded. */
  sweeps: number
  /** How many counts of communities the spectrum may propose. */
  counts: number
  /**
   * Whether to try both the spectrum and the ladder even when the first has given a partition that
   * pays.
   */
  secondOpinions: boolean
  eigenvalues: number
  /** The residual allowed to an eigenvector, which serves only as a start and a picture. */
  tolerance: number
}

/** Up to this many edges the full effort takes a few seconds. */
const FULL_EFFORT = 40_000
const MOST_SPLIT = 400_000

/** An `effort` of ten gives a graph what one of a tenth its edges would get. */
export function budgetFor({ edgeCount }: Graph, effort = 1): Budget {
  // Every amount falls as edges^−¾ from its most to its least, so no size is a cliff.
  const share = Math.min(1, ((effort * FULL_EFFORT) / edgeCount) ** 0.75)
  const amount = (most: number, least: number) => Math.round(Math.max(least, most * share))
  const fullRungs = amount(13, 1)
  return {
    fits: amount(19, 2),
    pilots: Math.min(3, amount(5, 0)),
    rungs: Math.min(13, amount(40, 2)),
    fullRungs,
    mostSplit: effort * MOST_SPLIT,
    joinsPieces: fullRungs <= 2,
    voters: amount(10, 2),
    sweeps: amount(40, 1),
    counts: amount(8, 1),
    secondOpinions: amount(5, 0) > 0,
    pairsPerLink: amount(10, 2),
    jackknifeGroups: amount(20, 5),
    eigenvalues: 4 * amount(4, 2),
    tolerance: 0.04 - 0.005 * amount(4, 0),
  }
}

/** Even fits that are identical get this share of the repeats. */
const LEAST_DOUBT = 0.25

/** The error of an average is about doubt / repeats, so the repeats follow the doubt, from 0 to 1. */
export function givenDoubt(budget: Budget, doubt: number): Budget {
  const cut = (amount: number, least: number) =>
    Math.min(amount, Math.max(least, Math.round(amount * Math.max(LEAST_DOUBT, doubt))))
  const fits = cut(budget.fits, 2)
  return { ...budget, fits, voters: Math.min(fits, budget.voters), sweeps: cut(budget.sweeps, 4) }
}

/** Below this many entries a pass is too short to share among threads. */
const LEAST_SHARED = 250_000
/** Nodes that move at once can swap labels for ever, so at most 1/32 of them do. */
const LEAST_BATCHES = 32
const MOST_ENTRIES_A_BATCH = 1e6
/** Roughly what it takes to tally an entry, in SIMD operations. */
const ENTRY_COST = 40

/**
 * A pass over rows with this many entries, cut into spans [first, length]. The nodes of a shared
 * span decide at once, from the labels as they were, so the number of threads changes nothing.
 */
export function batchesOf(rows: number, entries: number) {
  const shared = entries >= LEAST_SHARED
  const count = shared ? Math.max(LEAST_BATCHES, Math.ceil(entries / MOST_ENTRIES_A_BATCH)) : 1
  const length = Math.ceil(rows / count)
  const spans: [number, number][] = []
  for (let first = 0; first < rows; first += length) {
    spans.push([first, Math.min(length, rows - first)])
  }
  const workload: Workload = { rows: length, cost: shared ? (ENTRY_COST * entries) / count : 0 }
  return { workload, spans, shared }
}

/** The same for rows that do not affect each other and differ much in their entries, which are given. */
export function batchesByWork(entries: Float64Array) {
  const spans = spansOf(entries, MOST_ENTRIES_A_BATCH)
  const cost = (ENTRY_COST * sum(entries)) / spans.length
  const workload: Workload = {
    rows: entries.length,
    cost: cost < ENTRY_COST * LEAST_SHARED ? 0 : cost,
  }
  return { workload, spans }
}
