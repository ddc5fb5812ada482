// Latitudes and longitudes on a map that suits their extent, with Natural Earth's 1:50m coastlines.
import {
  geoAzimuthalEqualArea,
  geoDistance,
  geoEqualEarth,
  geoPath,
  type GeoContext,
  type GeoProjection,
} from 'd3-geo'
import { mesh } from 'topojson-client'
// As text, so that it is parsed only when a map is first drawn.
import land from 'world-atlas/land-50m.json?raw'
import { rangeOf } from '../analysis/coordinates'
import { boxOf, type Box } from './points'

export interface WorldMap {
  /** In Earth radii, y upward. NaN for a node that lacks a coordinate. */
  points: Float64Array
  /** A little more than the points cover. */
  frame: Box
  /** Within the frame, with a pair of NaN between lines. */
  outline: Float64Array
}

/** In radians from the middle. Further out, an azimuthal map bends shapes too much. */
const WIDEST_REGION = 1.1
/** In Earth radii, about 60 km. On a smaller map the coast would be visibly in the wrong place. */
const NARROWEST_OUTLINED = 0.01
/** In degrees. With no wider stretch of longitude empty, the map is centred on Greenwich. */
const LEAST_SEAM = 140
const MARGIN = 0.05

let coasts: ReturnType<typeof mesh> | undefined

export function worldMap(latitudes: Float64Array, longitudes: Float64Array): WorldMap {
  const projection = projectionFor(latitudes, longitudes).scale(1).translate([0, 0]).reflectY(true)
  const points = new Float64Array(2 * latitudes.length)
  latitudes.forEach((latitude, i) => points.set(projection([longitudes[i], latitude])!, 2 * i))
  const { left, right, bottom, top } = boxOf(points)
  const extent = Math.max(right - left, top - bottom)
  const margin = MARGIN * extent
  const frame = {
    left: left - margin,
    right: right + margin,
    bottom: bottom - margin,
    top: top + margin,
  }
  const outline = extent < NARROWEST_OUTLINED ? [] : coastsIn(frame, projection)
  return { points, frame, outline: Float64Array.from(outline) }
}

/** Both keep areas: an azimuthal map for a region, and Equal Earth for the world. */
function projectionFor(latitudes: Float64Array, longitudes: Float64Array): GeoProjection {
  const [south, north] = rangeOf(latitudes)
  const { middle, empty } = longitudeSpan(longitudes)
  const centre: [number, number] = [middle, (south + north) / 2]
  const isWide = latitudes.some(
    (latitude, i) => geoDistance(centre, [longitudes[i], latitude]) > WIDEST_REGION,
  )
  if (isWide) return geoEqualEarth().rotate([empty < LEAST_SEAM ? 0 : -middle, 0])
  return geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]])
}

/** The middle of the shortest arc that holds the longitudes, and how much of the circle it leaves. */
function longitudeSpan(longitudes: Float64Array) {
  const sorted = longitudes
    .filter(Number.isFinite)
    .map((east) => (east + 360) % 360)
    .sort()
  let [start, empty] = [sorted[0], sorted[0] + 360 - sorted.at(-1)!]
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > empty) [start, empty] = [sorted[i], sorted[i] - sorted[i - 1]]
  }
  return { middle: start + (360 - empty) / 2, empty }
}

function coastsIn({ left, right, bottom, top }: Box, projection: GeoProjection): number[] {
  coasts ??= mesh(JSON.parse(land))
  const outline: number[] = []
  const pen: Partial<GeoContext> = {
    moveTo: (x, y) => outline.push(NaN, NaN, x, y),
    lineTo: (x, y) => outline.push(x, y),
  }
  const clipped = projection.clipExtent([
    [left, bottom],
    [right, top],
  ])
  geoPath(clipped, pen as GeoContext)(coasts)
  return outline.slice(2)
}
