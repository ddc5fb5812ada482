// The components of a network, each with a square of the page. No force holds two components
// together, so they are laid out apart and packed in columns, the largest on the left.
import { GOLDEN_ANGLE } from '../base/golden'
import type { Job } from '../base/job'
import { connectedComponents } from '../graph/components'
import type { Graph } from '../graph/graph'
import { fitToSquare } from './points'

export interface Pieces {
  count: number
  /** Piece p has the nodes `nodes[starts[p]…starts[p + 1])`, ascending. The largest piece is first. */
  starts: Uint32Array
  nodes: Uint32Array
  /** Each node's position among the nodes of its piece. */
  ranks: Uint32Array
  /** For each piece, the x and y of its square's centre, and half its side. */
  squares: Float32Array
}

/** Pieces under this share of the largest get at most `MOST_CRUMB_AREA` of its area between them. */
const CRUMB = 0.05
const MOST_CRUMB_AREA = 0.1
/** Of a square's side, the share that its piece fills. */
const FILLED = { first: 0.94, others: 0.7 }
const PAGE_SHAPE = 1.4
const MOST_IN_RING = 8

export function piecesOf(graph: Graph, job: Job): Pieces {
  const { component, sizes } = connectedComponents(graph, job)
  const order = sizes.map((_, c) => c).sort((a, b) => sizes[b] - sizes[a] || a - b)
  const starts = new Uint32Array(order.length + 1)
  const firsts = new Uint32Array(order.length)
  order.forEach((c, piece) => {
    firsts[c] = starts[piece]
    starts[piece + 1] = starts[piece] + sizes[c]
  })
  const nodes = new Uint32Array(graph.nodeCount)
  const ranks = new Uint32Array(graph.nodeCount)
  const met = new Uint32Array(order.length)
  component.forEach((c, node) => {
    ranks[node] = met[c]++
    nodes[firsts[c] + ranks[node]] = node
  })
  return { count: order.length, starts, nodes, ranks, squares: pack(order.map((c) => sizes[c])) }
}

const nodesOf = ({ nodes, starts }: Pieces, piece: number) =>
  nodes.subarray(starts[piece], starts[piece + 1])

/** A piece's own graph. It costs only the piece's size, where an induced subgraph costs the network's. */
export function graphOf(pieces: Pieces, piece: number, whole: Graph, job: Job): Graph {
  if (pieces.count === 1) return whole
  const nodes = nodesOf(pieces, piece)
  const offsets = new Uint32Array(nodes.length + 1)
  nodes.forEach(
    (node, i) => (offsets[i + 1] = offsets[i] + whole.offsets[node + 1] - whole.offsets[node]),
  )
  const neighbours = new Uint32Array(offsets[nodes.length])
  const weights = whole.weights && new Float32Array(neighbours.length)
  nodes.forEach((node, i) => {
    for (
      let entry = offsets[i], from = whole.offsets[node];
      entry < offsets[i + 1];
      entry++, from++
    ) {
      neighbours[entry] = pieces.ranks[whole.neighbours[from]]
      if (weights) weights[entry] = whole.weights![from]
    }
    if (i % 4096 === 0) job.tick()
  })
  return { nodeCount: nodes.length, edgeCount: neighbours.length / 2, offsets, neighbours, weights }
}

/** Squares with areas in proportion to the falling `sizes`, together within ±1. */
function pack(sizes: Uint32Array): Float32Array {
  const isCrumb = (size: number) => size < CRUMB * sizes[0] || size === 1
  const crumbs = sizes.reduce((total, size) => total + (isCrumb(size) ? size : 0), 0)
  const shrinking = Math.min(1, (MOST_CRUMB_AREA * sizes[0]) / crumbs)
  const sides = Float64Array.from(sizes, (size) =>
    Math.sqrt(isCrumb(size) ? shrinking * size : size),
  )
  const area = sides.reduce((total, side) => total + side * side, 0)
  const height = Math.max(sides[0], Math.sqrt(area / PAGE_SHAPE))

  const squares = new Float32Array(3 * sides.length)
  let [width, tallest] = [0, 0]
  for (let first = 0, end = 0; first < sides.length; first = end) {
    let used = 0
    do used += sides[end++]
    while (end < sides.length && used + sides[end] <= height)
    for (let piece = first, top = used / 2; piece < end; top -= sides[piece++]) {
      const half = (sides[piece] / 2) * (sides[piece] > sides[0] / 2 ? FILLED.first : FILLED.others)
      squares.set([width + sides[first] / 2, top - sides[piece] / 2, half], 3 * piece)
    }
    width += sides[first]
    tallest = Math.max(tallest, used)
  }
  const scale = 2 / Math.max(width, tallest)
  return squares.map((value, at) => scale * (at % 3 === 0 ? value - width / 2 : value))
}

/** Writes a piece's points, which lie within ±1, to its square of the page. */
export function putOnPage(pieces: Pieces, piece: number, points: Float32Array, page: Float32Array) {
  const { nodes, starts, squares } = pieces
  const [x, y, half] = [squares[3 * piece], squares[3 * piece + 1], squares[3 * piece + 2]]
  for (let i = 0, at = starts[piece]; at < starts[piece + 1]; i++, at++) {
    page[2 * nodes[at]] = x + half * points[2 * i]
    page[2 * nodes[at] + 1] = y + half * points[2 * i + 1]
  }
}

export function takeFromPage(pieces: Pieces, piece: number, page: Float32Array): Float32Array {
  const nodes = nodesOf(pieces, piece)
  const points = new Float32Array(2 * nodes.length)
  for (let at = 0; at < points.length; at++) points[at] = page[2 * nodes[at >> 1] + (at & 1)]
  return points
}

/** Every piece as a ring or a filled disc, which is how the smallest stay. */
export function rosettes(pieces: Pieces): Float32Array {
  const page = new Float32Array(2 * pieces.nodes.length)
  let points = rosette(0)
  for (let piece = 0; piece < pieces.count; piece++) {
    const size = pieces.starts[piece + 1] - pieces.starts[piece]
    if (points.length !== 2 * size) points = rosette(size)
    putOnPage(pieces, piece, points, page)
  }
  return page
}

function rosette(size: number): Float32Array {
  const points = new Float32Array(2 * size)
  const isRing = size <= MOST_IN_RING
  for (let i = 0; i < size; i++) {
    const angle = i * (isRing ? (2 * Math.PI) / size : GOLDEN_ANGLE)
    const radius = isRing ? 1 : Math.sqrt(i + 0.5)
    points[2 * i] = radius * Math.cos(angle)
    points[2 * i + 1] = radius * Math.sin(angle)
  }
  return fitToSquare(points)
}
