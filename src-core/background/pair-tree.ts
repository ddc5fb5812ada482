// A k-d tree of the nodes' places.
import type { Job } from '../base/job'
import { singletons } from '../base/labels'
import { AXES } from './space'

export interface Tree {
  points: Float64Array
  order: Int32Array
  /** The nodes that have a place, and those that have none. */
  roots: [Box, Box]
}

/** The nodes at places `first`…`end` − 1 of the order. */
export interface Box {
  first: number
  end: number
  low: number[]
  high: number[]
  width: number
  halves: [Box, Box] | null
}

const LEAF = 8
/** Boxes of more nodes than this report progress. */
const TICKED = 4096

/** The points are as in a `Space`. */
export function treeOf(points: Float64Array, job: Job): Tree {
  const all = singletons(points.length / AXES)
  const placed = all.filter((i) => !Number.isNaN(points[AXES * i]))
  const order = new Int32Array(all.length)
  order.set(placed)
  order.set(
    all.filter((i) => Number.isNaN(points[AXES * i])),
    placed.length,
  )
  return {
    points,
    order,
    roots: [
      split(points, order, 0, placed.length, job),
      split(points, order, placed.length, all.length, job),
    ],
  }
}

/** Halves the box across its widest side, again and again. Reorders its nodes. */
function split(points: Float64Array, order: Int32Array, first: number, end: number, job: Job): Box {
  if (end - first > TICKED) job.tick()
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
  box.halves = [split(points, order, first, middle, job), split(points, order, middle, end, job)]
  return box
}

export function nearestBetween(a: Box, b: Box): number {
  let squares = 0
  for (let axis = 0; axis < AXES; axis++) {
    const gap = Math.max(0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis])
    squares += gap * gap
  }
  return Math.sqrt(squares)
}

export function farthestBetween(a: Box, b: Box): number {
  let squares = 0
  for (let axis = 0; axis < AXES; axis++) {
    const reach = Math.max(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis])
    squares += reach * reach
  }
  return Math.sqrt(squares)
}
