import type { Colouring, Projection } from '../api/appearance'
import type { NetworkView } from '../api/requests/network'
import type { Dataset } from '../graph/dataset'
import { degree, type Graph } from '../graph/graph'
import type { Run } from '../methods/run'
import { Random } from '../theory/random'
import { groupNodes } from './groups'
import { project } from './projection'

/** What cytoscape paints in about a second without a GPU. */
const LIMITS = { nodes: 1000, edges: 2000 }

/** The analysed network, or a part of it that is the same for every colouring and projection. */
export function networkView(
  dataset: Dataset,
  run: Run,
  projection: Projection,
  colouring: Colouring,
  limits = LIMITS,
): NetworkView {
  const { graph } = dataset
  const random = new Random(run.summary.options.seed)
  const drawn = sampleNodes(graph, run, limits.nodes, random)
  const { groups, codes } = groupNodes(dataset, run, colouring)
  const [xs, ys] = project(graph, run, projection, drawn).map(({ place }) =>
    toUnitRange(drawn.map(place)),
  )
  return {
    groups,
    nodes: drawn.map((node, i) => ({
      id: dataset.ids.get(node),
      x: xs[i],
      y: ys[i],
      group: codes[node],
      degree: degree(graph, node),
    })),
    edges: sampleEdges(graph, drawn, limits.edges, random),
    totals: { nodes: graph.nodeCount, edges: graph.edgeCount },
  }
}

/** Picks nodes in proportion to degree: a uniform sample of a sparse graph has almost no links. */
function sampleNodes(graph: Graph, run: Run, limit: number, random: Random): number[] {
  const weight = (node: number) => (run.community[node] ? degree(graph, node) : 0)
  const drawn: number[] = []
  if (run.summary.nodes.analysed <= limit) {
    run.community.forEach((community, node) => community && drawn.push(node))
    return drawn
  }

  // Lay the weights end to end, and take the node under one random point of each equal stretch.
  const stretch = run.community.reduce((sum, _, node) => sum + weight(node), 0) / limit
  let point = random.next() * stretch
  let stretchesDone = 0
  let covered = 0
  for (let node = 0; node < graph.nodeCount && stretchesDone < limit; node++) {
    covered += weight(node)
    if (point < covered) drawn.push(node)
    while (point < covered) point = (++stretchesDone + random.next()) * stretch
  }
  return drawn
}

/** A reservoir sample of the links among `drawn`, as pairs of indices into it. */
function sampleEdges(graph: Graph, drawn: number[], limit: number, random: Random): Uint32Array {
  const indexOf = new Map(drawn.map((node, index) => [node, index]))
  const edges = new Uint32Array(2 * limit)
  let seen = 0
  drawn.forEach((node, source) => {
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      const target = indexOf.get(graph.neighbours[at])
      if (target === undefined || target < source) continue
      const slot = seen < limit ? seen : random.below(seen + 1)
      if (slot < limit) edges.set([source, target], 2 * slot)
      seen++
    }
  })
  return edges.slice(0, 2 * Math.min(seen, limit))
}

function toUnitRange(values: number[]): number[] {
  const least = Math.min(...values)
  const span = Math.max(...values) - least
  return values.map((value) => (span ? (value - least) / span : 0.5))
}
