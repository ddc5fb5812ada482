// Nodes as points. Places on the globe become points in space, whose chords rise with their arcs.
import type { PairCovariate } from '../graph/dataset'

/** The mean radius, in kilometres. */
const EARTH = 6371
export const AXES = 3

export interface Space {
  /** AXES coordinates a node; NaN first where one is missing. */
  points: Float64Array
  /** A straight distance between points, in the user's units. */
  toUnits(straight: number): number
}

export function spaceOf({ coordinates, globe }: PairCovariate & { kind: 'distance' }): Space {
  const points = new Float64Array(AXES * coordinates[0].length)
  coordinates.forEach((column, axis) => {
    for (let i = 0; i < column.length; i++) points[AXES * i + axis] = column[i]
  })
  for (let at = 0; at < points.length; at += AXES) {
    if (Number.isNaN(points[at] + points[at + 1] + points[at + 2])) points[at] = NaN
    else if (globe) points.set(onSphere(points[at], points[at + 1]), at)
  }
  const arc = (chord: number) => 2 * EARTH * Math.asin(Math.min(1, chord / 2))
  return { points, toUnits: globe ? arc : (straight) => straight }
}

function onSphere(latitude: number, longitude: number): number[] {
  // 180° east and west are one meridian, and at a pole all are.
  const turn = Math.abs(latitude) === 90 ? 0 : ((longitude % 360) + 360) % 360
  const [up, around] = [latitude, turn].map((degrees) => (degrees * Math.PI) / 180)
  return [Math.cos(up) * Math.cos(around), Math.cos(up) * Math.sin(around), Math.sin(up)]
}

/** NaN if either point is missing. */
export function straightDistance(points: Float64Array, i: number, j: number): number {
  const x = points[AXES * i] - points[AXES * j]
  const y = points[AXES * i + 1] - points[AXES * j + 1]
  const z = points[AXES * i + 2] - points[AXES * j + 2]
  return Math.sqrt(x * x + y * y + z * z)
}
