// Many points, painted straight into pixels: the cost is a few writes a point, with no canvas calls.
import type { Frame } from './points'

export interface Dots {
  /** For each group, x and y of its points in turn. */
  points: Float32Array[]
  /** For each group, as #rrggbb. */
  colours: string[]
  /** Across, in pixels. */
  size: number
  opacity: number
}

/** Steps of the golden ratio, in whole numbers, spread evenly over the draws. */
const [GOLDEN, DRAWS] = [40_503, 65_536]
/** Short calls are compiled once and stay so, where one long loop starts slowly at each drawing. */
const BATCH = 4096
const DEEPEST = 255

/** The pixels that a dot covers, as steps from its top left corner in rows of `stride`. */
function stamp(side: number, stride: number): Int32Array {
  const steps: number[] = []
  const centre = (side - 1) / 2
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      if (Math.hypot(x - centre, y - centre) <= side / 2) steps.push(y * stride + x)
    }
  }
  return Int32Array.from(steps)
}

/** For each pixel, how many dots cover it and whose colour it has. */
interface Sheet {
  width: number
  height: number
  /** A margin, right and below, takes the dots that overhang. */
  stride: number
  steps: Int32Array
  depths: Uint8Array
  owners: Uint8Array
}

/** Stamps a batch of one group's dots; `first` is its place among all the coordinates. */
function stampDots(sheet: Sheet, xy: Float32Array, first: number, group: number, frame: Frame) {
  const { width, height, stride, steps, depths, owners } = sheet
  const [[left, right], [bottom, top]] = frame
  const [across, down] = [width / (right - left), height / (top - bottom)]
  for (let i = 0; i < xy.length; i += 2) {
    const x = (xy[i] - left) * across
    const y = (top - xy[i + 1]) * down
    if (!(x >= 0 && x < width && y >= 0 && y < height)) continue
    const corner = (y | 0) * stride + (x | 0)
    const draw = Math.imul((first + i) >> 1, GOLDEN) & (DRAWS - 1)
    for (let s = 0; s < steps.length; s++) {
      const at = corner + steps[s]
      if (depths[at] < DEEPEST) depths[at]++
      if (draw * depths[at] < DRAWS) owners[at] = group
    }
  }
}

function inkRow(
  row: Uint8ClampedArray,
  sheet: Sheet,
  start: number,
  inks: Int32Array,
  alphas: Uint8ClampedArray,
) {
  const { width, depths, owners } = sheet
  for (let x = 0; x < width; x++) {
    const depth = depths[start + x]
    if (depth === 0) continue
    const ink = inks[owners[start + x]]
    row[4 * x] = ink >> 16
    row[4 * x + 1] = (ink >> 8) & 255
    row[4 * x + 2] = ink & 255
    row[4 * x + 3] = alphas[depth]
  }
}

/**
 * RGBA rows from the top. A pixel is as opaque as its dots would make it, and has the colour of one
 * of them, each as likely as another (reservoir sampling), so that no group buries the rest.
 */
export function rasterise(dots: Dots, frame: Frame, width: number, height: number) {
  const side = Math.max(1, Math.round(dots.size))
  const stride = width + side
  const depths = new Uint8Array(stride * (height + side))
  const owners = new Uint8Array(depths.length)
  const sheet = { width, height, stride, steps: stamp(side, stride), depths, owners }
  let done = 0
  dots.points.forEach((xy, group) => {
    for (let at = 0; at < xy.length; at += BATCH) {
      stampDots(sheet, xy.subarray(at, at + BATCH), done + at, group, frame)
    }
    done += xy.length
  })

  const inks = Int32Array.from(dots.colours, (colour) => parseInt(colour.slice(1), 16))
  const alphas = new Uint8ClampedArray(DEEPEST + 1).map(
    (_, depth) => 255 * (1 - (1 - dots.opacity) ** depth),
  )
  const pixels = new Uint8ClampedArray(4 * width * height)
  // Dots were stamped from their corners, and are read back about their centres.
  const shift = (side >> 1) * (stride + 1)
  for (let y = 0; y < height; y++) {
    inkRow(pixels.subarray(4 * y * width), sheet, shift + y * stride, inks, alphas)
  }
  return pixels
}
