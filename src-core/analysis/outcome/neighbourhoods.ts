// Small groups of near neighbours, for the outcome test to shuffle within. They are kept to a few
// nodes: whatever still varies with place inside a group would pass for a difference of communities.
import type { Job } from '../../base/job'
import type { Random } from '../../base/random'
import type { PairCovariate } from '../../graph/dataset'
import { degree, type Graph } from '../../graph/graph'
import { hasPlace } from '../coordinates'

const GROUP = 4
/** With a distance too, nodes linked in a second network are grouped within cells of this size. */
const CELL = 32
/** How many of a node's neighbours are weighed, which bounds the work at a hub. */
const CANDIDATES = 32
const RADIANS = Math.PI / 180

/** Divides each level further. Arrays cover every node, with −1 for one that is not tested. */
export function neighbourhoods(
  levels: Int32Array,
  pairs: PairCovariate[],
  random: Random,
  job: Job,
): Int32Array {
  const distance = pairs.find((pair) => pair.kind === 'distance')
  const links = pairs.find((pair) => pair.kind === 'links')
  if (!distance) return links ? byLinks(levels, links.graph, random, job) : levels
  const points = distance.globe ? inSpace(distance.coordinates) : distance.coordinates
  if (!links) return byPlace(levels, points, GROUP, job)
  const linked = byLinks(byPlace(levels, points, CELL, job), links.graph, random, job)
  return byPlace(linked, points, GROUP, job)
}

function inSpace([latitudes, longitudes]: Float64Array[]): Float64Array[] {
  const along = (wave: (angle: number) => number) =>
    latitudes.map((north, i) => Math.cos(north * RADIANS) * wave(longitudes[i] * RADIANS))
  return [along(Math.cos), along(Math.sin), latitudes.map((north) => Math.sin(north * RADIANS))]
}

/** Halves each level across its widest side until at most `most` nodes, or one place, are left. */
function byPlace(levels: Int32Array, points: Float64Array[], most: number, job: Job): Int32Array {
  // Even entries are a level's nodes with a place, and odd ones those without.
  const parts: number[][] = []
  levels.forEach((level, node) => {
    if (level >= 0) (parts[2 * level + Number(!hasPlace(points, node))] ??= []).push(node)
  })
  const groups = levels.slice()
  let count = 0
  const pending = parts.filter(Boolean)
  for (let nodes = pending.pop(); nodes; nodes = pending.pop()) {
    const halves = nodes.length > most && hasPlace(points, nodes[0]) && halve(nodes, points)
    if (nodes.length > 1000) job.tick()
    if (halves) {
      pending.push(...halves)
      continue
    }
    for (const node of nodes) groups[node] = count
    count++
  }
  return groups
}

/** At the median, but never between nodes at one place, whose order may follow their communities. */
function halve(nodes: number[], points: Float64Array[]): number[][] | null {
  const widths = points.map(
    (values) =>
      nodes.reduce((most, node) => Math.max(most, values[node]), -Infinity) -
      nodes.reduce((least, node) => Math.min(least, values[node]), Infinity),
  )
  const widest = Math.max(...widths)
  if (widest === 0) return null
  const values = points[widths.indexOf(widest)]
  const sorted = new Float64Array(nodes.length).map((_, at) => values[nodes[at]]).sort()
  const median = sorted[nodes.length >> 1]
  const cut = median > sorted[0] ? median : sorted[sorted.lastIndexOf(median) + 1]
  return [nodes.filter((node) => values[node] < cut), nodes.filter((node) => values[node] >= cut)]
}

/** A node and its closest few neighbours of the same level. Nodes with no link at all stay together. */
function byLinks(levels: Int32Array, graph: Graph, random: Random, job: Job): Int32Array {
  const groups = new Int32Array(levels.length).fill(-1)
  const order = levels.map((_, node) => node).filter((node) => levels[node] >= 0)
  random.shuffle(order)
  let count = levels.reduce((most, level) => Math.max(most, level + 1), 0)
  const marks = new Int32Array(levels.length).fill(-1)
  for (const [done, node] of order.entries()) {
    if (done % 256 === 0) job.tick()
    if (groups[node] >= 0) continue
    if (degree(graph, node) === 0) {
      groups[node] = levels[node]
      continue
    }
    const peers = rowOf(graph, node).filter((other) => levels[other] === levels[node])
    const candidates = random.shuffle(peers).subarray(0, CANDIDATES)
    // A mate that is taken is not replaced by a farther one, which would differ more in its links.
    const mates = closestFirst(node, candidates, graph, marks).slice(0, GROUP - 1)
    const free = mates.filter((other) => groups[other] < 0)
    groups[node] = free.length === 0 && mates.length > 0 ? groups[mates[0]] : count++
    for (const other of free) groups[other] = groups[node]
  }
  return groups
}

const rowOf = ({ offsets, neighbours }: Graph, node: number) =>
  neighbours.subarray(offsets[node], offsets[node + 1])

/** By the share of their neighbours that they have in common with the node. `marks` is scratch. */
function closestFirst(
  node: number,
  others: Uint32Array,
  graph: Graph,
  marks: Int32Array,
): number[] {
  for (const other of rowOf(graph, node)) marks[other] = node
  const scored = Array.from(others, (other) => {
    const row = rowOf(graph, other)
    const shared = row.reduce((count, third) => count + Number(marks[third] === node), 0)
    return { other, share: shared / (row.length + degree(graph, node)) }
  })
  return scored.sort((a, b) => b.share - a.share).map(({ other }) => other)
}
