// A weighted sample that stands for all pairs of nodes, in time that grows with its size and not with
// n². Pair (i, j) is drawn mass[i]·mass[j]·rate(i, j) times on average, and weighs one over that.
// The nodes are split into a k-d tree, and two of its boxes are split further until the rate has a
// tight bound between them; pairs are then drawn at the bound, and thinned to the rate.
import type { Job } from '../base/job'
import { singletons } from '../base/labels'
import type { Random } from '../base/random'
import { indices } from '../base/vectors'
import type { PairCollector } from './pair-list'
import { AXES } from './space'

export interface PairDesign {
  masses: Float32Array
  /** As in a `Space`. */
  points: Float64Array
  /** 0 leaves the pair out. */
  rate(i: number, j: number): number
  /** About the least and the greatest rate between two distances, which are NaN if unknown. */
  bounds(nearest: number, farthest: number): [number, number]
}

/** The nodes at places `first`…`end` − 1 of the order. */
interface Box {
  first: number
  end: number
  low: number[]
  high: number[]
  width: number
  halves?: [Box, Box]
}

const LEAF = 8
/** Splitting two boxes costs about as much as this many draws. */
const WORTH_SPLITTING = 24
/** Where this share of the pairs would be drawn, each is visited, which has less noise. */
const CROWDED = 0.25

export function samplePairs(
  design: PairDesign,
  pairs: PairCollector,
  random: Random,
  job: Job,
): void {
  const { masses, points } = design
  const all = singletons(masses.length)
  const placed = all.filter((i) => !Number.isNaN(points[AXES * i]))
  const order = new Int32Array(all.length)
  order.set(placed)
  order.set(
    all.filter((i) => Number.isNaN(points[AXES * i])),
    placed.length,
  )
  const roots = [
    split(points, order, 0, placed.length),
    split(points, order, placed.length, all.length),
  ]
  const running = new Float64Array(order.length + 1)
  order.forEach((node, place) => (running[place + 1] = running[place] + masses[node]))

  const massOf = ({ first, end }: Box) => running[end] - running[first]
  function drawFrom(box: Box): number {
    const target = running[box.first] + random.next() * massOf(box)
    let [low, high] = [box.first, box.end - 1]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (running[middle + 1] > target) high = middle
      else low = middle + 1
    }
    return order[low]
  }

  function visitEach(a: Box, b: Box): void {
    for (let p = a.first; p < a.end; p++) {
      for (let q = a === b ? p + 1 : b.first; q < b.end; q++) {
        const [i, j] = [order[p], order[q]]
        const chance = Math.min(1, masses[i] * masses[j] * design.rate(i, j))
        if (random.next() < chance) pairs.add(i, j, 1 / chance)
      }
      if (p % 256 === 0) job.tick()
    }
  }

  function drawAtBound(a: Box, b: Box, draws: number, bound: number): void {
    for (let left = Math.floor(draws + random.next()); left > 0; left--) {
      const [i, j] = [drawFrom(a), drawFrom(b)]
      const rate = i === j ? 0 : Math.min(bound, design.rate(i, j))
      if (random.next() * bound < rate) pairs.add(i, j, 1 / (masses[i] * masses[j] * rate))
      if (left % 4096 === 0) job.tick()
    }
  }

  function visit(a: Box, b: Box): void {
    if (a.first === a.end || b.first === b.end) return
    const [least, most] = design.bounds(...distancesBetween(a, b))
    const share = a === b ? 0.5 : 1
    const draws = share * massOf(a) * massOf(b) * most
    const wider = a.halves && (!b.halves || a.width >= b.width) ? a : b
    if (wider.halves && draws > WORTH_SPLITTING && most > 2 * least) {
      const [left, right] = wider.halves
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

/** Halves the box across its widest side, again and again. Reorders its nodes. */
function split(points: Float64Array, order: Int32Array, first: number, end: number): Box {
  const [low, high] = [Infinity, -Infinity].map((bound) => indices(AXES).map(() => bound))
  for (let place = first; place < end; place++) {
    for (let axis = 0; axis < AXES; axis++) {
      low[axis] = Math.min(low[axis], points[AXES * order[place] + axis])
      high[axis] = Math.max(high[axis], points[AXES * order[place] + axis])
    }
  }
  const sides = high.map((value, axis) => value - low[axis])
  const box = { first, end, low, high, width: Math.max(...sides) }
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
  return {
    ...box,
    halves: [split(points, order, first, middle), split(points, order, middle, end)],
  }
}

function distancesBetween(a: Box, b: Box): [number, number] {
  let [nearest, farthest] = [0, 0]
  for (let axis = 0; axis < AXES; axis++) {
    nearest += Math.max(0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]) ** 2
    farthest += Math.max(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis]) ** 2
  }
  return [Math.sqrt(nearest), Math.sqrt(farthest)]
}
