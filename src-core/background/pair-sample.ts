// A weighted sample that stands for all pairs of nodes, in time that grows with its size and not with
// n². Pair (i, j) is drawn mass[i]·mass[j]·rate(i, j) times on average, and weighs one over that.
// The nodes are split into a k-d tree, and two of its boxes are split further until the rate has a
// tight bound between them; pairs are then drawn at the bound, and thinned to the rate.
import type { Job } from '../base/job'
import { singletons } from '../base/labels'
import type { Random } from '../base/random'
import { Guide } from './pair-guide'
import type { PairCollector } from './pair-list'
import { AXES } from './space'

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
}

export interface Tree {
  order: Int32Array
  /** The nodes that have a place, and those that have none. */
  roots: [Box, Box]
}

/** The nodes at places `first`…`end` − 1 of the order. */
interface Box {
  first: number
  end: number
  low: number[]
  high: number[]
  width: number
  halves: [Box, Box] | null
}

const LEAF = 8
const CELLS_A_NODE = 2
/** Splitting two boxes costs about as much as this many draws. */
const WORTH_SPLITTING = 16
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
  const running = new Float64Array(order.length + 1)
  for (let p = 0; p < order.length; p++) running[p + 1] = running[p] + masses[order[p]]
  const guide = new Guide(running, CELLS_A_NODE * order.length)

  const massOf = ({ first, end }: Box) => running[end] - running[first]
  const drawFrom = (box: Box) =>
    order[guide.spanOf(running[box.first] + random.next() * massOf(box), box.end - 1)]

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

  function drawAtBound(a: Box, b: Box, draws: number, bound: number): void {
    for (let left = (draws + random.next()) | 0; left > 0; left--) {
      const i = drawFrom(a)
      const j = drawFrom(b)
      const rate = i === j ? 0 : Math.min(bound, design.rate(i, j))
      if (random.next() * bound < rate) pairs.add(i, j, 1 / (masses[i] * masses[j] * rate))
      if (left % 4096 === 0) job.tick()
    }
  }

  function visit(a: Box, b: Box): void {
    if (a.first === a.end || b.first === b.end) return
    const { least, most } = design.bounds(nearestBetween(a, b), farthestBetween(a, b))
    const share = a === b ? 0.5 : 1
    const draws = share * massOf(a) * massOf(b) * most
    const wider = a.halves && (!b.halves || a.width >= b.width) ? a : b
    if (wider.halves && draws > WORTH_SPLITTING && most > 2 * least) {
      const { 0: left, 1: right } = wider.halves
      const other = wider === a ? b : a
      if (a === b) visit(left, left)
      visit(left, a === b ? right : other)
      visit(right, a === b ? right : other)
    } else if (draws > CROWDED * share * (a.end - a.first) * (b.end - b.first)) visitEach(a, b)
    else drawAtBound(a, b, draws, most)
  }

  visit(roots[0], roots[0])
  visit(roots[0], roots[1])
  visit(roots[1], roots[1])
}

/** The points are as in a `Space`. */
export function treeOf(points: Float64Array): Tree {
  const all = singletons(points.length / AXES)
  const placed = all.filter((i) => !Number.isNaN(points[AXES * i]))
  const order = new Int32Array(all.length)
  order.set(placed)
  order.set(
    all.filter((i) => Number.isNaN(points[AXES * i])),
    placed.length,
  )
  return {
    order,
    roots: [
      split(points, order, 0, placed.length),
      split(points, order, placed.length, all.length),
    ],
  }
}

/** Halves the box across its widest side, again and again. Reorders its nodes. */
function split(points: Float64Array, order: Int32Array, first: number, end: number): Box {
  const low = [Infinity, Infinity, Infinity]
  const high = [-Infinity, -Infinity, -Infinity]
  for (let place = first; place < end; place++) {
    for (let axis = 0; axis < AXES; axis++) {
      const value = points[AXES * order[place] + axis]
      if (!(value >= low[axis])) low[axis] = value
      if (!(value <= high[axis])) high[axis] = value
    }
  }
  const sides = high.map((value, axis) => value - low[axis])
  const box: Box = { first, end, low, high, width: Math.max(...sides), halves: null }
  if (end - first <= LEAF || !(box.width > 0)) return box

  const axis = sides.indexOf(box.width)
  const cut = low[axis] + box.width / 2
  let middle = first
  for (let place = first; place < end; place++) {
    const node = order[place]
    if (points[AXES * node + axis] >= cut) continue
    order[place] = order[middle]
    order[middle++] = node
  }
  // Only rounding tells such points apart.
  if (middle === first) return box
  box.halves = [split(points, order, first, middle), split(points, order, middle, end)]
  return box
}

function nearestBetween(a: Box, b: Box): number {
  let squares = 0
  for (let axis = 0; axis < AXES; axis++) {
    const gap = Math.max(0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis])
    squares += gap * gap
  }
  return Math.sqrt(squares)
}

function farthestBetween(a: Box, b: Box): number {
  let squares = 0
  for (let axis = 0; axis < AXES; axis++) {
    const reach = Math.max(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis])
    squares += reach * reach
  }
  return Math.sqrt(squares)
}
