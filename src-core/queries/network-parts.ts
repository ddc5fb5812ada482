// Which nodes and edges of a network get drawn, and how its communities are linked.
import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import type { Random } from '../base/random'
import type { Dataset } from '../graph/dataset'
import { degree, OUT, type Graph } from '../graph/graph'
import type { NetworkScope } from './network-view'

/** The nodes of one community that lie within a scope. */
export interface Part {
  community: number
  nodes: Uint32Array
}

/** The largest first. A node is not among its own neighbours. */
export function partsOf(graph: Graph, run: Run, scope: NetworkScope): Part[] {
  const candidates = nodesIn(graph, run, scope)
  const sizes = new Uint32Array(run.summary.after.sizes.length + 1)
  for (const node of candidates) sizes[run.community[node]]++
  const parts = Array.from(sizes, (size, community) => ({
    community,
    nodes: new Uint32Array(size),
  }))
  sizes.fill(0)
  for (const node of candidates) {
    parts[run.community[node]].nodes[sizes[run.community[node]]++] = node
  }
  return parts.filter(({ nodes }) => nodes.length).sort((a, b) => b.nodes.length - a.nodes.length)
}

function nodesIn(graph: Graph, { community }: Run, scope: NetworkScope): Uint32Array {
  if (scope.kind === 'neighbours') {
    if (scope.node >= graph.nodeCount) {
      throw usageError('This network has no such node.', 'Search for another.')
    }
    return graph.neighbours.subarray(graph.offsets[scope.node], graph.offsets[scope.node + 1])
  }
  const nodes = new Uint32Array(graph.nodeCount)
  let count = 0
  for (let node = 0; node < nodes.length; node++) {
    if (scope.kind === 'members' ? community[node] === scope.community : community[node]) {
      nodes[count++] = node
    }
  }
  if (!count) throw usageError('This run has no such community.', 'Choose another.')
  return nodes.subarray(0, count)
}

/** The `count` nodes with most links, in descending order, found without sorting the rest. */
export function bestLinked(graph: Graph, nodes: Uint32Array, count: number): number[] {
  let least = nodes.reduce((most, node) => Math.max(most, degree(graph, node)), 0)
  const tally = new Uint32Array(least + 1)
  for (const node of nodes) tally[degree(graph, node)]++
  let ties = count
  while (least > 0 && tally[least] < ties) ties -= tally[least--]
  const best: number[] = []
  for (const node of nodes) {
    const links = degree(graph, node)
    if (links > least || (links === least && ties-- > 0)) best.push(node)
  }
  return best.sort((a, b) => degree(graph, b) - degree(graph, a))
}

/** For each of `nodes`, its neighbours among them, by index. */
export function linksAmong(graph: Graph, nodes: number[]): number[][] {
  const indexOf = new Int32Array(graph.nodeCount).fill(-1)
  nodes.forEach((node, index) => (indexOf[node] = index))
  return nodes.map((node) => {
    const found: number[] = []
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      if (indexOf[graph.neighbours[at]] >= 0) found.push(indexOf[graph.neighbours[at]])
    }
    return found
  })
}

/** Splits the links into a random `limit` of the `wanted` ones, and the rest; both as pairs. */
export function chooseEdges(
  links: number[][],
  wanted: (a: number, b: number) => boolean,
  limit: number,
  random: Random,
) {
  const eachLink = (visit: (a: number, b: number) => void) =>
    links.forEach((others, a) => others.forEach((b) => a < b && visit(a, b)))
  let left = 0
  eachLink((a, b) => (left += Number(wanted(a, b))))
  const edges: number[] = []
  const spare: number[] = []
  eachLink((a, b) => {
    const isChosen = wanted(a, b) && random.below(left--) < limit - edges.length / 2
    const list = isChosen ? edges : spare
    list.push(a, b)
  })
  return { edges: Uint32Array.from(edges), spareEdges: Uint32Array.from(spare) }
}

/** Counting takes a pass over every edge, and a run is drawn many times. */
const counted = new WeakMap<Run, Float64Array[]>()

/** The edges between each two of a run's largest communities, `parts`, by index. With direction, from row to column. */
export function edgesBetween(
  { graph, direction }: Dataset,
  run: Run,
  parts: Part[],
): Float64Array[] {
  const ways = run.summary.options.directed ? direction?.ways : undefined
  const known = counted.get(run)
  if (known?.length === parts.length) return known
  const partOf = new Int16Array(graph.nodeCount).fill(-1)
  parts.forEach(({ nodes }, part) => nodes.forEach((node) => (partOf[node] = part)))
  const counts = parts.map(({ nodes }, part) => {
    const row = new Float64Array(parts.length)
    for (const node of nodes) {
      for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
        const other = partOf[graph.neighbours[at]]
        if (other >= 0 && other !== part && (!ways || ways[at] & OUT)) row[other]++
      }
    }
    return row
  })
  counted.set(run, counts)
  return counts
}
