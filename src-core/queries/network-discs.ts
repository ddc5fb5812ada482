// The geometry of `networkView`: discs that never overlap, and nodes on a spiral inside each.
import { GOLDEN_ANGLE } from '../base/golden'
import { bestBy, indices, sum } from '../base/vectors'

export interface Point {
  x: number
  y: number
}

export interface Circle extends Point {
  radius: number
}

const DIRECTIONS = 24
/** Windows are wider than tall, so height costs more. */
const HEIGHT_COST = 2.2

const polar = ({ x, y }: Point, reach: number, angle: number): Point => ({
  x: x + reach * Math.cos(angle),
  y: y + reach * Math.sin(angle),
})

/**
 * Sets discs down one by one, the first at the origin. Each takes the free spot, `gap` away from an
 * earlier disc, with the least Σ affinity·distance² to the earlier ones.
 */
export function placeDiscs(
  radii: number[],
  gap: number,
  affinity: (disc: number, earlier: number) => number,
): Circle[] {
  const placed: Circle[] = []
  radii.forEach((radius, disc) => {
    const pulls = placed.map((_, other) => affinity(disc, other))
    // A little pull from every disc keeps unlinked ones close.
    const least = 0.1 * Math.max(...pulls) || 1
    const reach = (other: Circle) => other.radius + gap + radius
    const isFree = ({ x, y }: Point) =>
      placed.every((other) => Math.hypot(other.x - x, other.y - y) > reach(other) - gap / 1000)
    const cost = ({ x, y }: Point) =>
      sum(
        placed.map(
          (to, i) => (pulls[i] + least) * ((to.x - x) ** 2 + HEIGHT_COST * (to.y - y) ** 2),
        ),
      )
    const spots = placed.flatMap((other) =>
      indices(DIRECTIONS).map((i) => polar(other, reach(other), (2 * Math.PI * i) / DIRECTIONS)),
    )
    const spot = disc ? bestBy(spots.filter(isFree), (free) => -cost(free)) : { x: 0, y: 0 }
    placed.push({ ...spot, radius })
  })
  return placed
}

/** Vogel's spiral, from the centre outwards, on which no two seats are less than 1 apart. */
const seatRadius = (rank: number) => rank && Math.sqrt(0.4 * rank + 0.6)

export const seatIn = (disc: Point, rank: number) =>
  polar(disc, seatRadius(rank), rank * GOLDEN_ANGLE)

export const radiusToSeat = (count: number) => seatRadius(count - 1) + 0.9
