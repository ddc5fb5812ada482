// Which way a data set's edges were given.
import type { Dataset } from './dataset'
import { BOTH_WAYS, IN, OUT, type Direction, type Graph } from './graph'

type Network = Pick<Dataset, 'graph' | 'direction'>

/** From this share of one-way edges, direction may be worth keeping. */
const MANY_ONE_WAY = 0.2
/** A list that names each undirected edge once has fewer pairs than this in both directions. */
const REAL_RECIPROCITY = 0.05
/** Mirror entries this close are equal: a few units in the last place of single precision. */
export const ROUNDING = 1e-6

/** A direction never changes, and summaries, warnings and wording all ask. */
const oneWayCounts = new WeakMap<Direction['ways'], number>()

/** How many edges go one way only; null with no direction. */
export function countOneWay({ direction }: Network): number | null {
  if (!direction) return null
  const { ways } = direction
  if (oneWayCounts.has(ways)) return oneWayCounts.get(ways)!
  let count = 0
  for (let at = 0; at < ways.length; at++) count += ways[at] & OUT & ~(ways[at] >> 1)
  oneWayCounts.set(ways, count)
  return count
}

/** The share of edges that go one way only; null with no direction. */
export function oneWayShare(dataset: Network): number | null {
  const count = countOneWay(dataset)
  return count === null ? null : count / dataset.graph.edgeCount
}

/** Whether many edges go one way only, in a file that means something by the order of their ends. */
export function suggestsDirection(dataset: Network): boolean {
  const share = oneWayShare(dataset)
  if (share === null || share < MANY_ONE_WAY) return false
  return dataset.direction!.declared || 1 - share >= REAL_RECIPROCITY
}

/** `forward` is from u to v. Null if they are not linked, or the network has no direction. */
export function directionOf(
  { graph: { offsets, neighbours }, direction }: Network,
  u: number,
  v: number,
): 'forward' | 'backward' | 'both' | null {
  let low = offsets[u]
  for (let high = offsets[u + 1]; low < high;) {
    const middle = (low + high) >>> 1
    if (neighbours[middle] < v) low = middle + 1
    else high = middle
  }
  if (!direction || low === offsets[u + 1] || neighbours[low] !== v) return null
  const way = direction.ways[low]
  return way === OUT ? 'forward' : way === IN ? 'backward' : 'both'
}

/** The weight of the arc that leaves by an entry of a weighted graph. */
export const arcWeight = ({ weights }: Graph, { ways, ownWeights }: Direction, entry: number) =>
  ways[entry] === BOTH_WAYS ? ownWeights![entry] : weights![entry]

/** For a matrix: it has no direction if it is symmetric, and surely has one unless it is a triangle. */
export function directionOfMatrix(graph: Graph, direction: Direction): Direction | undefined {
  const { offsets, neighbours, weights } = graph
  const { ways, ownWeights } = direction
  let seen = 0
  let isSymmetric = true
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] > node) seen |= ways[at]
      isSymmetric &&=
        ways[at] === BOTH_WAYS &&
        (!weights || Math.abs(2 * ownWeights![at] - weights[at]) <= ROUNDING * weights[at])
    }
  }
  return isSymmetric ? undefined : { ...direction, declared: seen === BOTH_WAYS }
}
