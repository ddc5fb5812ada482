// A cell is the nodes of one community k at one level z. Given rates θᵢθⱼ·mixing[zᵢ, zⱼ]·Ω[k, l], sums
// over pairs of nodes need only each cell's mass m[k, z] = Σθ, so iterative scaling runs over cells.
import { lumpSmallest } from '../base/labels'
import { product, transposed } from '../linalg/small'

const MOST_COMMUNITIES = 100
const MOST_OPERATIONS = 4e6

/**
 * A fit has a rate for each two communities, and a step over cells takes K·L·(K + L) operations. So the
 * smallest communities count as one.
 */
export function affordable(communities: Int32Array, levelCount = 1): Int32Array {
  const most = Math.max(2, Math.floor(MOST_OPERATIONS / levelCount ** 2))
  return lumpSmallest(communities, Math.min(MOST_COMMUNITIES, most))
}

/**
 * What one step of scaling compares with the links. `masses` is K×L, and so is `self`, the part of a
 * cell's field that pairs a node with itself: mixing[z, z]·Σθ² / m.
 */
export function cellExposures(
  masses: Float64Array,
  mixing: Float64Array,
  self: Float64Array,
  levelCount: number,
) {
  const count = masses.length / levelCount
  const diagonalOf = (cell: number) => Math.floor(cell / levelCount) * (count + 1)
  const fields = product(masses, mixing, levelCount)
  const between = product(masses, transposed(fields, levelCount), count)
  masses.forEach((mass, cell) => (between[diagonalOf(cell)] -= mass * self[cell]))
  return {
    /** K×K: the links expected between each two communities if Ω were 1. */
    between,
    /** K×L: the degree that this Ω expects of each cell, over its mass. */
    reachAt: (rates: Float64Array) =>
      product(rates, fields, levelCount).map(
        (reach, cell) => reach - self[cell] * rates[diagonalOf(cell)],
      ),
  }
}
