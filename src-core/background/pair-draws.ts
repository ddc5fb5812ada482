// Draws pairs between two boxes of a tree, many boxes at a time and on all threads. The kernel is in
// kernels/assembly/pairs.ts. It reads the rate from a table over bins of distance, each about 1% wide.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { allocate, copyToHeap } from '../kernels/heap'
import { record, runKernel } from '../kernels/calls'
import { Guide } from './pair-guide'
import type { PairCollector } from './pair-list'
import type { PairDesign } from './pair-sample'
import { farthestBetween, type Box } from './pair-tree'
import { AXES } from './space'

/** The fields of the kernel's `Batch`. */
const [START, COUNT, BOUND, FIELDS] = [4, 5, 7, 8]
const MOST_BATCHES = 4096
const MOST_A_BATCH = 1024
const MOST_WAITING = 2 ** 17
/** Roughly what a draw takes, in SIMD operations. */
const DRAW_COST = 50
const CELLS_A_NODE = 2

/** A bin is the squared distances that share their top 17 bits, as in the kernel. */
const BIN_SHIFT = 47n
const BIN_COUNT = 2048
const bits = new BigUint64Array(1)
const asDouble = new Float64Array(bits.buffer)

function binOf(distance: number): number {
  asDouble[0] = distance * distance
  return Number(bits[0] >> BIN_SHIFT)
}

function startOf(bin: number): number {
  bits[0] = BigInt(bin) << BIN_SHIFT
  return Math.sqrt(asDouble[0])
}

function rateTable({ tree, bounds }: PairDesign) {
  const [placed] = tree.roots
  const lowestBin = Math.max(0, binOf(farthestBetween(placed, placed) || 1) - BIN_COUNT + 1)
  const rates = allocate(Float64Array, BIN_COUNT + 2)
  for (let bin = 0, nearest = Number.MIN_VALUE; bin < BIN_COUNT; bin++) {
    const farthest = startOf(lowestBin + bin + 1)
    rates[bin] = bounds(nearest, farthest).most
    nearest = farthest
  }
  rates.set([bounds(0, 0).most, bounds(NaN, NaN).most], BIN_COUNT)
  return [rates, BIN_COUNT, lowestBin]
}

/** Uses the heap. */
export class PairDraws {
  private readonly running: Float64Array
  private readonly frame: Uint32Array
  private readonly drawn = {
    from: allocate(Int32Array, MOST_WAITING),
    to: allocate(Int32Array, MOST_WAITING),
    weights: allocate(Float32Array, MOST_WAITING),
  }
  private readonly batches = allocate(Uint32Array, FIELDS * MOST_BATCHES)
  private readonly floats = new Float32Array(
    this.batches.buffer,
    this.batches.byteOffset,
    this.batches.length,
  )
  private batchCount = 0
  private waiting = 0

  constructor(
    private readonly design: PairDesign,
    private readonly pairs: PairCollector,
    private readonly random: Random,
    private readonly job: Job,
  ) {
    const { masses, tree } = design
    const { order } = tree
    const running = (this.running = allocate(Float64Array, order.length + 1))
    const points = allocate(Float64Array, tree.points.length)
    for (let p = 0; p < order.length; p++) {
      running[p + 1] = running[p] + masses[order[p]]
      for (let axis = 0; axis < AXES; axis++) {
        points[AXES * p + axis] = tree.points[AXES * order[p] + axis]
      }
    }
    const { firsts, cellsPerUnit } = new Guide(running, CELLS_A_NODE * order.length)
    const guide = [copyToHeap(Int32Array, firsts), copyToHeap(Float64Array, [cellsPerUnit])]
    const places = [copyToHeap(Int32Array, order), points, running]
    this.frame = record([...places, ...guide, ...rateTable(design), ...Object.values(this.drawn)])
  }

  massOf({ first, end }: Box): number {
    return this.running[end] - this.running[first]
  }

  /** Asks for this many draws on average, at a rate of `bound`. */
  add(a: Box, b: Box, draws: number, bound: number): void {
    const { batches, random } = this
    for (let left = Math.floor(draws + random.next()); left > 0; left -= MOST_A_BATCH) {
      const count = Math.min(left, MOST_A_BATCH)
      if (this.batchCount === MOST_BATCHES || this.waiting + count > MOST_WAITING) this.finish()
      const at = FIELDS * this.batchCount++
      batches.set([a.first, a.end, b.first, b.end, this.waiting, count, random.below(2 ** 32)], at)
      this.floats[at + BOUND] = bound
      this.waiting += count
    }
  }

  /** Makes the draws asked for so far, and thins them by what the rate has besides distance. */
  finish(): void {
    const { batches, batchCount, design, pairs, random } = this
    const { from, to, weights } = this.drawn
    this.job.tick()
    const workload = { rows: batchCount, cost: DRAW_COST * this.waiting }
    runKernel('drawPairs', workload, [this.frame, batches])
    for (let at = 0; at < FIELDS * batchCount; at += FIELDS) {
      const end = batches[at + START] + batches[at + COUNT]
      for (let pair = batches[at + START]; pair < end; pair++) {
        const share = design.share?.(from[pair], to[pair]) ?? 1
        if (share >= 1 || random.next() < share) {
          pairs.add(from[pair], to[pair], weights[pair] / Math.min(1, share))
        }
      }
    }
    this.batchCount = this.waiting = 0
  }
}
