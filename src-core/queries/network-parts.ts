// The parts of a network that are small enough to draw link by link.
import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import { Random } from '../base/random'
import type { Dataset } from '../graph/dataset'
import { degree, type Graph } from '../graph/graph'
import { bestLinked, MOST_IN_PART } from './best-linked'
import { orientPairs } from './network-arrows'
import { nodeCards, type NodeCard } from './network-search'

const MOST_SAMPLED_EDGES = 6000

export interface NetworkPart {
  /** The best linked first, after the node that they surround, if there is one. */
  nodes: NodeCard[]
  /** Pairs of indices into `nodes`. */
  edges: Uint32Array
  /** Only in a directed run, whose pairs have the source first: 1 for each that goes both ways. */
  mutual?: Uint8Array
  /** The edges among `nodes`, drawn or not. */
  edgeCount: number
}

/** What the drawing of a whole network shows of its links. */
export interface LinkSample {
  degrees: Uint32Array
  /** Pairs of nodes: every edge, or an even sample of them. */
  edges: Uint32Array
}

export function sampleLinks(graph: Graph, most = MOST_SAMPLED_EDGES): LinkSample {
  const { nodeCount, offsets, neighbours } = graph
  const degrees = new Uint32Array(nodeCount)
  const edges: number[] = []
  const share = Math.min(1, most / graph.edgeCount)
  let due = 0.5
  for (let node = 0; node < nodeCount; node++) {
    degrees[node] = degree(graph, node)
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] < node || (due += share) < 1) continue
      due--
      edges.push(node, neighbours[at])
    }
  }
  return { degrees, edges: Uint32Array.from(edges) }
}

function requireNode({ nodeCount }: Graph, node: number): void {
  if (node >= nodeCount) throw usageError('This network has no such node.', 'Search for another.')
}

export function neighboursOf(graph: Graph, node: number): Uint32Array {
  requireNode(graph, node)
  return graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1])
}

/** The best linked of `nodes`, and the links among them. */
export function partAmong(
  dataset: Dataset,
  run: Run | undefined,
  nodes: Uint32Array,
  most = MOST_IN_PART,
): NetworkPart {
  nodes.forEach((node) => requireNode(dataset.graph, node))
  const best = bestLinked(nodes, most.nodes, (node) => degree(dataset.graph, node))
  return partOf(dataset, run, best, most.edges, 0)
}

/** A node and its best-linked neighbours. Its own links are all drawn. */
export function partAround(
  dataset: Dataset,
  run: Run | undefined,
  node: number,
  most = MOST_IN_PART,
): NetworkPart {
  const { graph } = dataset
  const near = bestLinked(neighboursOf(graph, node), most.nodes, (other) => degree(graph, other))
  return partOf(dataset, run, [node, ...near], most.edges, near.length)
}

/** The first `kept` links are drawn, and a random choice of the others up to `limit`. */
function partOf(
  dataset: Dataset,
  run: Run | undefined,
  nodes: number[],
  limit: number,
  kept: number,
): NetworkPart {
  const links = linksAmong(dataset.graph, nodes)
  const random = new Random(1)
  let wanted = limit
  const chosen = links.filter((_, index) => {
    const isChosen = index < kept || random.below(links.length - index) < wanted
    if (isChosen) wanted--
    return isChosen
  })
  const edges = Uint32Array.from(chosen.flat())
  return {
    nodes: nodes.map(nodeCards(dataset, run)),
    edges,
    ...(run?.summary.options.directed && { mutual: orientPairs(dataset, nodes, edges) }),
    edgeCount: links.length,
  }
}

/** As pairs of indices into `nodes`, in the order of their first ends. */
export function linksAmong({ offsets, neighbours }: Graph, nodes: number[]): [number, number][] {
  const indexOf = new Map(nodes.map((node, index) => [node, index]))
  const links: [number, number][] = []
  nodes.forEach((node, index) => {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = indexOf.get(neighbours[at]) ?? -1
      if (other > index) links.push([index, other])
    }
  })
  return links
}
