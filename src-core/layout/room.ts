// Forces put nodes with the same neighbours, such as a hub's leaves, on one spot, where hundreds
// would pass for one. This nudges nodes apart until each has a little room.
import { GOLDEN_ANGLE } from '../base/golden'
import type { Job } from '../base/job'

/** The gap wanted, as a share of 2/√n, the gap of n points spread evenly over the square. */
const GAP = 0.36
const WIDEST_GAP = 0.05
const [LEAST_PASSES, MOST_PASSES] = [8, 60]
/** Passes × points. Where that leaves too few passes, nodes are too small to tell apart anyway. */
const MOST_WORK = 2e6
/** A crowded cell would cost the square of its points. */
const MOST_MET_IN_CELL = 12

/** In place, for points within about ±1. */
export function makeRoom(points: Float32Array, job: Job): Float32Array {
  const count = points.length / 2
  const gap = Math.min(WIDEST_GAP, (2 * GAP) / Math.sqrt(count))
  const side = Math.floor(2 / gap) + 2
  const lineOf = (value: number) =>
    Math.max(1, Math.min(side - 2, 1 + Math.floor((value + 1) / gap)))
  const passes = Math.min(MOST_PASSES, Math.floor(MOST_WORK / count))
  if (passes < LEAST_PASSES) return points
  // Each cell's points so far, as a linked list.
  const latest = new Int32Array(side * side)
  const earlier = new Int32Array(count)
  for (let pass = 0; pass < passes; pass++) {
    latest.fill(-1)
    for (let i = 0; i < count; i++) {
      const cell = side * lineOf(points[2 * i + 1]) + lineOf(points[2 * i])
      for (let row = cell - side; row <= cell + side; row += side) {
        for (let near = row - 1; near <= row + 1; near++) {
          for (let j = latest[near], met = 0; j >= 0 && met < MOST_MET_IN_CELL; met++) {
            separate(points, i, j, gap)
            j = earlier[j]
          }
        }
      }
      earlier[i] = latest[cell]
      latest[cell] = i
    }
    job.tick()
  }
  return points
}

function separate(points: Float32Array, i: number, j: number, gap: number): void {
  const dx = points[2 * i] - points[2 * j] || 1e-6 * Math.cos(i * GOLDEN_ANGLE)
  const dy = points[2 * i + 1] - points[2 * j + 1] || 1e-6 * Math.sin(i * GOLDEN_ANGLE)
  const squared = dx * dx + dy * dy
  if (squared >= gap * gap) return
  const shove = (gap / Math.sqrt(squared) - 1) / 2
  points[2 * i] += shove * dx
  points[2 * i + 1] += shove * dy
  points[2 * j] -= shove * dx
  points[2 * j + 1] -= shove * dy
}
