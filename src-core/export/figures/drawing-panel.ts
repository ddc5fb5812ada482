// One view of the network: its links, coastlines, nodes and names, from the bottom up.
import { GOLDEN_RATIO } from '../../base/golden'
import type { Graph } from '../../graph/graph'
import type { Group } from '../../queries/appearance'
import { markup } from '../markup'
import { dotsAsPicture, dotsAsShapes } from './dots'
import { drawTags, placeTags } from './name-tags'
import { colourOf, SOFT_INK, type Area } from './svg'

export interface Bounds {
  x: [least: number, most: number]
  y: [least: number, most: number]
}

export interface Panel {
  /** x, y interleaved, y upward. */
  places: Float32Array
  outline?: Float32Array
  groups: Group[]
  /** Each node's index into `groups`. */
  codes: Int32Array
  named: { node: number; name: string }[]
}

/** What the file has room for. */
export interface Detail {
  links: boolean
  shapes: boolean
}

const PADDING = 10
const COAST = '#7d8896'
/** Links are this much fainter where they would hide a coast. */
const LINKS_ON_A_MAP = 0.5
/** A path is of one opacity where it crosses itself, so links are dealt among several. */
const LINK_LAYERS = 24

export function boundsOf(layouts: Float32Array[]): Bounds {
  const [x, y] = [0, 1].map((axis): Bounds['x'] => {
    let [least, most] = [Infinity, -Infinity]
    for (const places of layouts) {
      for (let at = axis; at < places.length; at += 2) {
        if (places[at] < least) least = places[at]
        if (places[at] > most) most = places[at]
      }
    }
    return most > least ? [least, most] : [least - 1, least + 1]
  })
  return { x, y }
}

/** One scale for both axes, with `bounds` in the middle of the area. */
function onPage(places: Float32Array, { x, y }: Bounds, { left, top, width, height }: Area) {
  const scale = Math.min(
    (width - 2 * PADDING) / (x[1] - x[0]),
    (height - 2 * PADDING) / (y[1] - y[0]),
  )
  return places.map((value, at) =>
    at % 2
      ? top + height / 2 - scale * (value - (y[0] + y[1]) / 2)
      : left + width / 2 + scale * (value - (x[0] + x[1]) / 2),
  )
}

const point = (places: Float32Array, index: number) =>
  `${places[2 * index].toFixed(1)} ${places[2 * index + 1].toFixed(1)}`

function drawOutline(points: Float32Array, { left, top, width, height }: Area) {
  let [path, last] = ['', '']
  for (let index = 0; 2 * index < points.length; index++) {
    const next = Number.isNaN(points[2 * index]) ? '' : point(points, index)
    if (next && next !== last) path += (last ? 'L' : 'M') + next
    last = next
  }
  // An inner <svg> clips what lies outside it.
  return markup`<svg x="${left}" y="${top}" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}"><path d="${path}" fill="none" stroke="${COAST}" stroke-width="0.6" stroke-linejoin="round"/></svg>\n`
}

function drawLinks(
  { nodeCount, offsets, neighbours }: Graph,
  places: Float32Array,
  area: Area,
  strength: number,
) {
  const layers = new Array<string>(LINK_LAYERS).fill('')
  let [count, length] = [0, 0]
  for (let node = 0; node < nodeCount; node++) {
    for (const other of neighbours.subarray(offsets[node], offsets[node + 1])) {
      const span = Math.hypot(
        places[2 * node] - places[2 * other],
        places[2 * node + 1] - places[2 * other + 1],
      )
      if (other < node || Number.isNaN(span)) continue
      layers[count++ % LINK_LAYERS] += `M${point(places, node)} ${point(places, other)}`
      length += span
    }
  }
  // The more line there is to a unit of area, the fainter it is, so that nodes stay in front.
  const density = Math.max(1, length / (area.width * area.height))
  const [single, all] = [Math.max(0.02, 0.6 / density), (0.6 * strength) / density ** 0.45]
  const paths = layers.filter(Boolean).map((path) => markup`<path d="${path}"/>\n`)
  return markup`<g fill="none" stroke="${SOFT_INK}" stroke-width="0.5" stroke-opacity="${single}" opacity="${all}">${paths}</g>\n`
}

const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : a)

/** Grey nodes go beneath. Steps by the golden ratio mix the rest, so that no group hides another. */
function paintingOrder({ places, groups, codes }: Panel): Uint32Array {
  const count = codes.length
  let step = Math.round(count / GOLDEN_RATIO)
  while (commonDivisor(count, step) > 1) step++
  const mixed = new Uint32Array(count)
    .map((_, turn) => (turn * step) % count)
    .filter((node) => !Number.isNaN(places[2 * node]))
  const isGrey = (node: number) => typeof groups[codes[node]].colour === 'string'
  const grey = mixed.filter(isGrey)
  mixed.set(
    mixed.filter((node) => !isGrey(node)),
    grey.length,
  )
  mixed.set(grey)
  return mixed
}

export function drawPanel(graph: Graph, panel: Panel, bounds: Bounds, area: Area, detail: Detail) {
  const places = onPage(panel.places, bounds, area)
  const spacing = Math.sqrt((area.width * area.height) / graph.nodeCount)
  // A share of the spacing, but growing more slowly once discs are large enough to see.
  const radius = Math.min(0.27 * spacing, 0.7 * Math.sqrt(spacing), 7)
  const { codes, groups, outline } = panel
  const dots = { places, order: paintingOrder(panel), codes, colours: groups.map(colourOf), radius }
  const ring = Math.max(2.5, radius)
  const named = panel.named.map(({ node, name }) => ({
    x: places[2 * node],
    y: places[2 * node + 1],
    name,
  }))
  const tags = placeTags(named, ring, area)
  return markup`${[
    detail.links && drawLinks(graph, places, area, outline ? LINKS_ON_A_MAP : 1),
    outline && drawOutline(onPage(outline, bounds, area), area),
    detail.shapes ? dotsAsShapes(dots) : dotsAsPicture(dots, area),
    tags.length > 0 && drawTags(tags, ring),
  ]}`
}
