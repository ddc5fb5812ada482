// Sets of points in the plane, as x, y interleaved. They are moved in place.
export interface Box {
  left: number
  right: number
  bottom: number
  top: number
}

/** Statistics of a picture are taken from this many of its points at most. */
const MOST_MEASURED = 20_000
/** The share of the points that set a picture's size. The rest end up at most `MARGIN` further out. */
const BULK = 0.99
const MARGIN = 0.2

const strideOf = (points: Float32Array) => 2 * Math.ceil(points.length / 2 / MOST_MEASURED)

/** Points that are NaN do not count. */
export function boxOf(points: ArrayLike<number>): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity }
  for (let at = 0; at < points.length; at += 2) {
    if (points[at] < box.left) box.left = points[at]
    if (points[at] > box.right) box.right = points[at]
    if (points[at + 1] < box.bottom) box.bottom = points[at + 1]
    if (points[at + 1] > box.top) box.top = points[at + 1]
  }
  return box
}

/** Centres the box and scales it, keeping its shape, to fill the square of ±1. */
export function fitToSquare<Points extends Float32Array | Float64Array>(
  points: Points,
  box = boxOf(points),
): Points {
  const [x, y] = [(box.left + box.right) / 2, (box.bottom + box.top) / 2]
  const scale = 2 / (Math.max(box.right - box.left, box.top - box.bottom) || 1)
  for (let at = 0; at < points.length; at += 2) {
    points[at] = scale * (points[at] - x)
    points[at + 1] = scale * (points[at + 1] - y)
  }
  return points
}

/** Moves the mean to the origin. */
export function centre(points: Float32Array): Float32Array {
  let [x, y] = [0, 0]
  for (let at = 0; at < points.length; at += 2) {
    x += points[at]
    y += points[at + 1]
  }
  for (let at = 0; at < points.length; at += 2) {
    points[at] -= (2 * x) / points.length
    points[at + 1] -= (2 * y) / points.length
  }
  return points
}

/**
 * Draws in the few centred points that lie far out, which would shrink the rest. One that is b beyond
 * the bulk's radius R ends at R + b·m / (b + m), for m = MARGIN·R.
 */
export function reinIn(points: Float32Array): Float32Array {
  const radii: number[] = []
  for (let at = 0, stride = strideOf(points); at < points.length; at += stride) {
    radii.push(Math.hypot(points[at], points[at + 1]))
  }
  const edge = Float32Array.from(radii).sort()[Math.floor(BULK * radii.length)]
  for (let at = 0; at < points.length; at += 2) {
    const radius = Math.sqrt(points[at] ** 2 + points[at + 1] ** 2)
    if (radius <= edge || edge === 0) continue
    const beyond = radius - edge
    const scale = (edge + (beyond * MARGIN * edge) / (beyond + MARGIN * edge)) / radius
    points[at] *= scale
    points[at + 1] *= scale
  }
  return points
}

/** Σ xx′, xy′, yx′ and yy′. */
function products(points: Float32Array, others: Float32Array): number[] {
  let [xx, xy, yx, yy] = [0, 0, 0, 0]
  for (let at = 0, stride = strideOf(points); at < points.length; at += stride) {
    xx += points[at] * others[at]
    xy += points[at] * others[at + 1]
    yx += points[at + 1] * others[at]
    yy += points[at + 1] * others[at + 1]
  }
  return [xx, xy, yx, yy]
}

/** Multiplies y by `flip`, then turns anticlockwise. */
function turn(points: Float32Array, angle: number, flip = 1): Float32Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at]
    const y = flip * points[at + 1]
    points[at] = cos * x - sin * y
    points[at + 1] = sin * x + cos * y
  }
  return points
}

/** Turns centred points so that their longest axis is level, as screens and pages are wide. */
export function level(points: Float32Array): Float32Array {
  const [xx, xy, , yy] = products(points, points)
  return turn(points, -Math.atan2(2 * xy, xx - yy) / 2)
}

/** Turns centred points, and mirrors them if that helps, to lie nearest the target (Procrustes). */
export function alignTo(points: Float32Array, target: Float32Array): Float32Array {
  const [xx, xy, yx, yy] = products(points, target)
  const flip = xx * yy >= xy * yx ? 1 : -1
  return turn(points, Math.atan2(xy - flip * yx, xx + flip * yy), flip)
}
