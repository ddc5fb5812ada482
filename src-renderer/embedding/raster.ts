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

const GOLDEN = (Math.sqrt(5) - 1) / 2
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

/**
 * RGBA rows from the top. A pixel is as opaque as its dots would make it, and has the colour of one
 * of them, each as likely as another (reservoir sampling), so that no group buries the rest.
 */
export function rasterise(dots: Dots, frame: Frame, width: number, height: number) {
  const side = Math.max(1, Math.round(dots.size))
  // A margin, right and below, takes the dots that overhang.
  const stride = width + side
  const steps = stamp(side, stride)
  const depths = new Uint8Array(stride * (height + side))
  const owners = new Uint8Array(depths.length)
  const [[left, right], [bottom, top]] = frame
  const [across, down] = [width / (right - left), height / (top - bottom)]
  let draw = 0
  for (let group = 0; group < dots.points.length; group++) {
    const xy = dots.points[group]
    for (let i = 0; i < xy.length; i += 2) {
      const x = (xy[i] - left) * across
      const y = (top - xy[i + 1]) * down
      if (!(x >= 0 && x < width && y >= 0 && y < height)) continue
      const corner = (y | 0) * stride + (x | 0)
      draw += draw + GOLDEN < 1 ? GOLDEN : GOLDEN - 1
      for (let s = 0; s < steps.length; s++) {
        const at = corner + steps[s]
        if (depths[at] < DEEPEST) depths[at]++
        if (draw * depths[at] < 1) owners[at] = group
      }
    }
  }

  const inks = Int32Array.from(dots.colours, (colour) => parseInt(colour.slice(1), 16))
  const alphas = new Uint8ClampedArray(DEEPEST + 1).map(
    (_, depth) => 255 * (1 - (1 - dots.opacity) ** depth),
  )
  const pixels = new Uint8ClampedArray(4 * width * height)
  // Dots were stamped from their corners, and are read back about their centres.
  const shift = (side >> 1) * (stride + 1)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = shift + y * stride + x
      if (depths[at] === 0) continue
      const pixel = 4 * (y * width + x)
      const ink = inks[owners[at]]
      pixels[pixel] = ink >> 16
      pixels[pixel + 1] = (ink >> 8) & 255
      pixels[pixel + 2] = ink & 255
      pixels[pixel + 3] = alphas[depths[at]]
    }
  }
  return pixels
}
