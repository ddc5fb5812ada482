// Every node as a smooth dot, painted straight into pixels. Dots shrink as they multiply, so the
// ink is bounded by the picture's area and the rest of the cost is a few steps a node.
import { across, down, xOf, yOf, type Camera, type Positions } from './camera'

export interface Dots {
  positions: Positions
  /** In pixels, by degree; the last serves all greater degrees. */
  radii: Float32Array
  degrees: Uint32Array
  /** Each node's group, or −1. */
  codes: Int32Array
}

/** Dots that are painted together, over those of the layers before. */
export interface Layer {
  /** As 0xrrggbb, for each group from −1 up; a negative one leaves its group out of this layer. */
  colours: Int32Array
  /** 1 for each node to paint; all, if absent. */
  only?: Uint8Array
  opacity: number
  leastRadius: number
}

/** Nodes are laid down in turns, so that the end of a sorted file does not bury its start. */
const TURNS = 13
const BATCH = 2048
/** Larger dots get a rim of the background's colour, which sets them off from those beneath. */
const LEAST_RIMMED = 2.4
const RIM = 0.7
const DEGREES = 4096

/** Dots cover about a fixed share of the picture, and better-linked nodes get larger ones. */
export function dotRadii(nodes: number, meanDegree: number, side: number, zoom: number) {
  const usual = Math.min(7, Math.max(0.42, (0.21 * side * zoom ** 0.75) / nodes ** 0.485))
  return new Float32Array(DEGREES).map(
    (_, degree) => usual * Math.min(2.2, Math.max(0.7, (degree / (meanDegree || 1)) ** 0.22)),
  )
}

export const radiusOf = ({ radii, degrees }: Pick<Dots, 'radii' | 'degrees'>, node: number) =>
  radii[Math.min(degrees[node], DEGREES - 1)]

function stamp(
  { data, width, height }: ImageData,
  x: number,
  y: number,
  radius: number,
  colour: number,
  opacity: number,
) {
  const reach = radius + 0.5
  const [red, green, blue] = [colour >> 16, (colour >> 8) & 255, colour & 255]
  const left = Math.max(0, Math.ceil(x - reach))
  const right = Math.min(width - 1, Math.floor(x + reach))
  const bottom = Math.min(height - 1, Math.floor(y + reach))
  for (let row = Math.max(0, Math.ceil(y - reach)); row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const cover = reach - Math.sqrt((column - x) * (column - x) + (row - y) * (row - y))
      if (cover <= 0) continue
      const alpha = cover < 1 ? cover * opacity : opacity
      const at = 4 * (row * width + column)
      data[at] += alpha * (red - data[at])
      data[at + 1] += alpha * (green - data[at + 1])
      data[at + 2] += alpha * (blue - data[at + 2])
    }
  }
}

/** Paints over an opaque `image`, and pauses after each batch so that the caller can give way. */
export function* paintDots(
  image: ImageData,
  camera: Camera,
  dots: Dots,
  { colours, only, opacity, leastRadius }: Layer,
  background: number,
): Generator<void> {
  const { positions, codes } = dots
  const { width, height } = image
  const ratio = width / camera.width

  function paintBatch(first: number, end: number) {
    for (let node = first; node < end; node += TURNS) {
      const colour = colours[codes[node] + 1]
      if (colour < 0 || (only && !only[node])) continue
      const x = ratio * across(camera, xOf(positions, node)) - 0.5
      const y = ratio * down(camera, yOf(positions, node)) - 0.5
      const radius = Math.max(leastRadius, radiusOf(dots, node))
      const outer = ratio * (radius + RIM)
      if (!(x > -outer && x < width + outer && y > -outer && y < height + outer)) continue
      if (radius >= LEAST_RIMMED) stamp(image, x, y, outer, background, 0.8 * opacity)
      stamp(image, x, y, ratio * radius, colour, opacity)
    }
  }

  for (let turn = 0; turn < TURNS; turn++) {
    for (let first = turn; first < codes.length; first += TURNS * BATCH) {
      paintBatch(first, Math.min(codes.length, first + TURNS * BATCH))
      yield
    }
  }
}
