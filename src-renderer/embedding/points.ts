// Geometry of the points of an embedding, in its drawn coordinates.
import type { EmbeddingView } from '@core/queries/embedding'

export type Place = [number, number]
/** The least and greatest value on show, along x and then y. */
export type Frame = [Place, Place]

const MARGIN = 0.04

export const countPoints = (points: Float32Array[]) =>
  points.reduce((sum, xy) => sum + xy.length / 2, 0)

function extent(xy: Float32Array, axis: number): Place {
  let least = Infinity
  let most = -Infinity
  for (let i = axis; i < xy.length; i += 2) {
    if (xy[i] < least) least = xy[i]
    if (xy[i] > most) most = xy[i]
  }
  return [least, most]
}

/** The frame that holds every point. */
export function frameAround(points: Float32Array[]): Frame {
  const along = (axis: number): Place => {
    const extents = points.map((xy) => extent(xy, axis))
    const least = Math.min(...extents.map(([low]) => low))
    const most = Math.max(...extents.map(([, high]) => high))
    const margin = MARGIN * (most - least) || 1
    return [least - margin, most + margin]
  }
  return [along(0), along(1)]
}

/** Magnifies by `factor`, keeping `fixed` where it is; by default the middle. */
export const zoomFrame = (frame: Frame, factor: number, fixed?: Place) =>
  frame.map((ends, axis) => {
    const centre = fixed?.[axis] ?? (ends[0] + ends[1]) / 2
    return ends.map((end) => centre + (end - centre) / factor)
  }) as Frame

export const shiftFrame = (frame: Frame, by: Place) =>
  frame.map((ends, axis) => ends.map((end) => end + by[axis])) as Frame

/** The points of `xy` whose nodes are selected. */
export function selectPoints(xy: Float32Array, nodes: Uint32Array, selected: Uint8Array) {
  const kept = new Float32Array(xy.length)
  let length = 0
  for (let i = 0; i < nodes.length; i++) {
    if (!selected[nodes[i]]) continue
    kept[length++] = xy[2 * i]
    kept[length++] = xy[2 * i + 1]
  }
  return kept.subarray(0, length)
}

export interface Hit {
  node: number
  group: number
  place: Place
}

/** The point nearest to `place` within an ellipse whose half-axes are `reach`. */
export function nearestPoint(
  { points, nodes }: Pick<EmbeddingView, 'points' | 'nodes'>,
  [x, y]: Place,
  [reachX, reachY]: Place,
): Hit | null {
  let hit: Hit | null = null
  let least = 1
  points.forEach((xy, group) => {
    for (let i = 0; i < xy.length; i += 2) {
      const dx = (xy[i] - x) / reachX
      const dy = (xy[i + 1] - y) / reachY
      if (dx * dx + dy * dy >= least) continue
      least = dx * dx + dy * dy
      hit = { node: nodes[group][i / 2], group, place: [xy[i], xy[i + 1]] }
    }
  })
  return hit
}
