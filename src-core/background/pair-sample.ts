// A weighted sample that stands for all pairs of nodes, in time that grows with its size and not with
// n². Pair (i, j) is drawn mass[i]·mass[j]·rate(i, j) times on average, and weighs one over that.
// The nodes are split into a k-d tree, and two of its boxes are split further until the rate has a
// tight bound between them; pairs are then drawn at the bound, and thinned to the rate.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { scoped } from '../kernels/heap'
import { PairDraws } from './pair-draws'
import type { PairCollector } from './pair-list'
import { farthestBetween, nearestBetween, type Box, type Tree } from './pair-tree'

export interface RateRange {
  least: number
  most: number
}

export interface PairDesign {
  masses: Float32Array
  tree: Tree
  /** 0 leaves the pair out. */
  rate(i: number, j: number): number
  /** About the least and the greatest rate between two distances, which are NaN if unknown. */
  bounds(nearest: number, farthest: number): RateRange
  /** A pair's rate over the bound at its distance. 1 if absent. */
  share?(i: number, j: number): number
}

/** Splitting two boxes costs about as much as this many draws. */
const WORTH_SPLITTING = 64
/** Where this share of the pairs would be drawn, each is visited, which has less noise. */
const CROWDED = 0.25

export function samplePairs(
  design: PairDesign,
  pairs: PairCollector,
  random: Random,
  job: Job,
): void {
  const { masses } = design
  const { order, roots } = design.tree

  function visitEach(a: Box, b: Box): void {
    for (let p = a.first; p < a.end; p++) {
      for (let q = a === b ? p + 1 : b.first; q < b.end; q++) {
        const i = order[p]
        const j = order[q]
        const chance = Math.min(1, masses[i] * masses[j] * design.rate(i, j))
        if (random.next() < chance) pairs.add(i, j, 1 / chance)
      }
      if (p % 256 === 0) job.tick()
    }
  }

  function visit(a: Box, b: Box, drawing: PairDraws): void {
    if (a.first === a.end || b.first === b.end) return
    const { least, most } = design.bounds(nearestBetween(a, b), farthestBetween(a, b))
    const share = a === b ? 0.5 : 1
    const draws = share * drawing.massOf(a) * drawing.massOf(b) * most
    const wider = a.halves && (!b.halves || a.width >= b.width) ? a : b
    if (wider.halves && draws > WORTH_SPLITTING && most > 2 * least) {
      const { 0: left, 1: right } = wider.halves
      const other = wider === a ? b : a
      if (a === b) visit(left, left, drawing)
      visit(left, a === b ? right : other, drawing)
      visit(right, a === b ? right : other, drawing)
    } else if (draws > CROWDED * share * (a.end - a.first) * (b.end - b.first)) visitEach(a, b)
    else drawing.add(a, b, draws, most)
  }

  scoped(() => {
    const drawing = new PairDraws(design, pairs, random, job)
    visit(roots[0], roots[0], drawing)
    visit(roots[0], roots[1], drawing)
    visit(roots[1], roots[1], drawing)
    drawing.finish()
  })
}
