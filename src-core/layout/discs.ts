// The geometry of the community layout: discs that never overlap, and nodes on rings inside them.
import type { Random } from '../base/random'

export interface Circle {
  x: number
  y: number
  radius: number
}

export interface Point {
  x: number
  y: number
}

const TURN = 2 * Math.PI
const DIRECTIONS = 24
/** Windows are wider than tall, so height costs more. */
const HEIGHT_COST = 2.2
const ROUNDS = 30

/**
 * Sets discs down one by one, from the first. Each takes the free spot, `gap` away from an earlier
 * disc, that is nearest to those it has most affinity with.
 */
export function placeDiscs(
  radii: number[],
  gap: number,
  affinity: (a: number, b: number) => number,
): Circle[] {
  const placed: Circle[] = []
  radii.forEach((radius, disc) => {
    const pulls = placed.map((_, other) => affinity(disc, other))
    // A little pull from every disc keeps unlinked ones close.
    const least = 0.1 * Math.max(...pulls) || 1
    let best = { x: 0, y: 0, cost: Infinity }
    for (const { x, y } of placed.flatMap((other) => around(other, other.radius + gap + radius))) {
      if (placed.some((other) => distance(other, x, y) < other.radius + radius + 0.999 * gap)) {
        continue
      }
      const cost = placed.reduce(
        (sum, other, i) =>
          sum + (pulls[i] + least) * ((other.x - x) ** 2 + HEIGHT_COST * (other.y - y) ** 2),
        0,
      )
      if (cost < best.cost) best = { x, y, cost }
    }
    placed.push({ x: best.x, y: best.y, radius })
  })
  return placed
}

const distance = (from: Point, x: number, y: number) =>
  Math.sqrt((from.x - x) ** 2 + (from.y - y) ** 2)

const around = ({ x, y }: Point, reach: number): Point[] =>
  Array.from({ length: DIRECTIONS }, (_, i) => ({
    x: x + reach * Math.cos((TURN * i) / DIRECTIONS),
    y: y + reach * Math.sin((TURN * i) / DIRECTIONS),
  }))

/**
 * Places nodes, given from the best linked down, about the origin and at least 1 apart. Each round
 * moves every node towards its neighbours and whitens the result, which is a step of subspace
 * iteration towards the spectral layout, and then spreads the nodes over rings with hubs inmost.
 */
export function placeMembers(
  neighbours: number[][],
  random: Random,
): { points: Point[]; radius: number } {
  const rings = ringsFor(neighbours.length)
  let points = neighbours.map(() => ({ x: random.normal(), y: random.normal() }))
  for (let round = 0; round < ROUNDS; round++) {
    points = spreadOverRings(whiten(towardsNeighbours(points, neighbours)), rings)
  }
  return { points, radius: rings[rings.length - 1].radius + 0.9 }
}

interface Ring {
  radius: number
  seats: number
}

/** The fewest rings that seat `count` nodes, all about equally full. */
function ringsFor(count: number): Ring[] {
  if (count > 1 && count < 6) return [{ radius: 0.5 / Math.sin(Math.PI / count), seats: count }]
  const rings = [{ radius: 0, seats: 1 }]
  let depth = 0
  while (1 + 3 * depth * (depth + 1) < count) depth++
  const seatedBy = (ring: number) =>
    Math.round(((count - 1) * ring * (ring + 1)) / (depth * (depth + 1)))
  for (let ring = 1; ring <= depth; ring++) {
    rings.push({ radius: ring, seats: seatedBy(ring) - seatedBy(ring - 1) })
  }
  return rings
}

function towardsNeighbours(points: Point[], neighbours: number[][]): Point[] {
  return points.map((own, node) => {
    const others = neighbours[node]
    if (!others.length) return own
    const mean = (axis: keyof Point) =>
      others.reduce((sum, other) => sum + points[other][axis], 0) / others.length
    return { x: 0.3 * own.x + 0.7 * mean('x'), y: 0.3 * own.y + 0.7 * mean('y') }
  })
}

/** Centred, uncorrelated and equally spread, so that the layout cannot collapse onto a line. */
function whiten(points: Point[]): Point[] {
  const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0)
  const standardise = (values: number[]) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length
    const centred = values.map((value) => value - mean)
    const length = Math.sqrt(dot(centred, centred)) || 1
    return centred.map((value) => value / length)
  }
  const xs = standardise(points.map(({ x }) => x))
  const slanted = points.map(({ y }) => y)
  const slope = dot(xs, slanted)
  const ys = standardise(slanted.map((y, i) => y - slope * xs[i]))
  return xs.map((x, i) => ({ x, y: ys[i] }))
}

function spreadOverRings(points: Point[], rings: Ring[]): Point[] {
  const angles = points.map(({ x, y }) => Math.atan2(y, x))
  const spread = new Array<Point>(points.length)
  let seated = 0
  for (const { radius, seats } of rings) {
    const nodes = Array.from({ length: seats }, () => seated++).sort(
      (a, b) => angles[a] - angles[b],
    )
    // Turn the ring so that its nodes move least.
    const slips = nodes.map((node, seat) => angles[node] - (TURN * seat) / seats)
    const total = (part: (angle: number) => number) =>
      slips.reduce((sum, slip) => sum + part(slip), 0)
    const start = Math.atan2(total(Math.sin), total(Math.cos))
    nodes.forEach((node, seat) => {
      const angle = start + (TURN * seat) / seats
      spread[node] = { x: radius * Math.cos(angle), y: radius * Math.sin(angle) }
    })
  }
  return spread
}
