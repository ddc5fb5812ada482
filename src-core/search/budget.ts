// How much searching a graph gets. A larger one gets less of the same procedure, never another.
import type { PairEffort } from '../background/pair-model'
import type { Graph } from '../graph/graph'
import type { Workload } from '../linalg/kernels'

export interface Budget extends PairEffort {
  /** Independent fits at each resolution. */
  fits: number
  /** Fits beforehand, to learn the layers' worth and how high the ladder must reach. */
  pilots: number
  rungs: number
  /** On how many rungs of the ladder a fit moves single nodes; on the rest it moves whole groups. */
  fullRungs: number
  /** Rounds of Leiden on those. A fit needs two in all, since the first leaves faint communities in patches. */
  rounds: number
  /** Whether to join the pieces of large communities outright, as full rungs and long chains would. */
  joinsPieces: boolean
  /** How many of a scale's fits are refined, and vote on it. */
  voters: number
  /** Sweeps of a chain before it is recorded, and as many while it is. */
  sweeps: number
  /** How many counts of communities the spectrum may propose. */
  counts: number
  /** Whether to go on proposing from other sides when one proposal has already paid. */
  secondOpinions: boolean
  eigenvalues: number
  /** The residual allowed to an eigenvector, which serves only as a start and a picture. */
  tolerance: number
  /** Whether the eigensolver starts from the spectrum of the nodes with most links. */
  hinted: boolean
}

/** Up to this many edges the full effort takes about a second. */
const FULL_EFFORT = 20_000

export function budgetFor({ edgeCount }: Graph): Budget {
  // Every amount falls as 1/√edges from its most to its least, so time grows smoothly.
  const share = Math.sqrt(FULL_EFFORT / edgeCount)
  const amount = (most: number, least: number) =>
    Math.round(Math.max(least, most * Math.min(1, share)))
  const fullRungs = amount(13, 1)
  return {
    fits: amount(19, 2),
    pilots: Math.min(3, amount(5, 0)),
    rungs: Math.min(13, amount(40, 2)),
    fullRungs,
    rounds: fullRungs > 2 ? 1 : 2,
    joinsPieces: fullRungs <= 2,
    voters: amount(10, 2),
    sweeps: amount(20, 2),
    counts: amount(8, 1),
    secondOpinions: amount(5, 0) > 0,
    pairsPerLink: amount(10, 2),
    jackknifeGroups: amount(20, 5),
    eigenvalues: 4 * amount(4, 2),
    tolerance: 0.04 - 0.005 * amount(4, 0),
    hinted: amount(5, 0) === 0,
  }
}

/** Below this many entries a pass is too short to share among threads. */
const LEAST_SHARED = 250_000
/** Nodes that decide together can swing together, so only this small a part of them do. */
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
