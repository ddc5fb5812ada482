// Nodes as discs: shapes while they are few, and past that one picture inside the SVG.
import { markup } from '../markup'
import { pngAddress } from './png'
import { channels, type Area } from './svg'

export interface Dots {
  /** x, y interleaved, on the page. */
  places: Float32Array
  /** The nodes, from the bottom to the top. */
  order: Uint32Array
  /** Each node's index into `colours`. */
  codes: Int32Array
  colours: string[]
  radius: number
}

/** Pixels to a unit of the page: over 300 to the inch across a journal's two columns. */
const RESOLUTION = 3

export function dotsAsShapes({ places, order, codes, colours, radius }: Dots) {
  const discs = Array.from(
    order,
    (node) =>
      markup`<circle cx="${places[2 * node]}" cy="${places[2 * node + 1]}" r="${radius}" fill="${colours[codes[node]]}"/>`,
  )
  return markup`<g stroke="#ffffff" stroke-width="${radius / 6}">${discs}</g>\n`
}

export function dotsAsPicture({ places, order, codes, colours, radius }: Dots, area: Area) {
  const [width, height] = [area.width, area.height].map((side) => Math.round(RESOLUTION * side))
  const pixels = new Uint32Array(width * height)
  const inks = new Uint32Array(
    Uint8Array.from(colours.flatMap((colour) => [...channels(colour), 255])).buffer,
  )
  // No point is further than √½ from the middle of a pixel, so every node inks at least one.
  const reach = Math.max(Math.SQRT1_2, RESOLUTION * radius)
  for (const node of order) {
    const x = RESOLUTION * (places[2 * node] - area.left) - 0.5
    const y = RESOLUTION * (places[2 * node + 1] - area.top) - 0.5
    for (let row = Math.ceil(y - reach); row <= y + reach; row++) {
      const half = Math.sqrt(reach ** 2 - (row - y) ** 2)
      for (let column = Math.ceil(x - half); column <= x + half; column++) {
        pixels[row * width + column] = inks[codes[node]]
      }
    }
  }
  const address = pngAddress(new Uint8Array(pixels.buffer), width, height)
  return markup`<image xmlns:xlink="http://www.w3.org/1999/xlink" x="${area.left}" y="${area.top}" width="${area.width}" height="${area.height}" xlink:href="${address}"/>\n`
}
