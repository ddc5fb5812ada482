import type { Run } from '../analysis/run'
import { Random } from '../base/random'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import { placeDiscs, placeMembers, type Circle, type Point } from '../layout/discs'
import type { Colouring, Projection } from './appearance'
import { groupNodes } from './groups'
import { orientPairs } from './network-arrows'
import {
  bestLinked,
  chooseEdges,
  edgesBetween,
  linksAmong,
  partsOf,
  type Part,
} from './network-parts'
import { nodeCards, titleInRun } from './network-search'
import type { Bundle, NetworkHighlight, NetworkScope, NetworkView } from './network-view'
import { project } from './projection'
import { selectedNodes } from './selected'
import type { Selection } from './selection'

/** What stays legible, and what cytoscape paints in about a second without a GPU. */
const LIMITS = { nodes: 1000, edges: 1500, discs: 100, bundles: 60 }

interface Request {
  scope: NetworkScope
  colouring: Colouring
  projection?: Projection
}

/** The same nodes are drawn under every colouring and layout. */
export function networkView(
  dataset: Dataset,
  run: Run,
  { scope, colouring, projection }: Request,
  limits = LIMITS,
): NetworkView {
  const { graph } = dataset
  const { directed } = run.summary.options
  const { groups, codes } = groupNodes(dataset, run, colouring)
  const allParts = partsOf(graph, run, scope)
  const parts = allParts.slice(0, limits.discs)
  const centre = scope.kind === 'neighbours' ? [scope.node] : []
  const nodesOf = (some: Part[]) => some.reduce((sum, { nodes }) => sum + nodes.length, 0)
  const inScope = nodesOf(allParts)
  const view: NetworkView = {
    scope,
    layout: 'discs',
    groups,
    discs: [],
    bundles: [],
    nodes: [],
    edges: new Uint32Array(),
    spareEdges: new Uint32Array(),
    ...(directed && { mutual: { edges: new Uint8Array(), spareEdges: new Uint8Array() } }),
    communitiesDrawn: parts.length,
    totals: { nodes: inScope, edges: 0, communities: allParts.length, bundles: 0 },
    leftOut: graph.nodeCount - run.summary.nodes.analysed,
  }
  const toDisc = (circle: Circle, part: number) => {
    const { community, nodes } = parts[part]
    return { ...circle, community, title: titleInRun(run, community), size: nodes.length }
  }
  const addBundles = () => {
    const bundles = bundlesOf(edgesBetween(dataset, run, parts), directed)
    view.bundles = bundles.slice(0, limits.bundles)
    view.totals.bundles = bundles.length
  }

  if (scope.kind === 'communities') {
    const radii = parts.map(({ nodes }) =>
      Math.max(0.08, Math.sqrt(nodes.length / parts[0].nodes.length)),
    )
    view.discs = placeDiscs(radii, 1.1, affinityOf(dataset, run, parts)).map((circle, part) => {
      const slices = groups.map(() => 0)
      for (const node of parts[part].nodes) slices[codes[node]]++
      return { ...toDisc(circle, part), slices }
    })
    addBundles()
    return view
  }

  // Each community gets its share of the nodes, and none vanishes.
  const share = Math.min(1, limits.nodes / nodesOf(parts))
  const chosen = parts.map(({ nodes }) =>
    bestLinked(graph, nodes, Math.max(1, Math.round(share * nodes.length))),
  )
  const drawn = [...centre, ...chosen.flat()]
  const links = linksAmong(graph, drawn)
  view.totals.edges = links.reduce((sum, others) => sum + others.length, 0) / 2
  const random = new Random(run.summary.options.seed)

  let points: Point[]
  if (projection) {
    view.layout = 'embedding'
    points = byEmbedding(graph, run, projection, drawn)
  } else {
    const members = chosen.map((nodes) => placeMembers(linksAmong(graph, nodes), random))
    const radii = members.map(({ radius }) => radius)
    const gap = 1 + 0.35 * Math.max(0, ...radii)
    const circles = centre.length
      ? placeDiscs([0.5, ...radii], gap, (_, other) => Number(other === 0)).slice(1)
      : placeDiscs(radii, gap, scope.kind === 'nodes' ? affinityOf(dataset, run, parts) : () => 0)
    view.discs = circles.map(toDisc)
    points = [
      ...centre.map(() => ({ x: 0, y: 0 })),
      ...circles.flatMap((circle, part) =>
        members[part].points.map(({ x, y }) => ({ x: circle.x + x, y: circle.y + y })),
      ),
    ]
  }
  const cardOf = nodeCards(dataset, run)
  view.nodes = drawn.map((node, i) => ({ ...cardOf(node), ...points[i], group: codes[node] }))

  // Where not every edge can be drawn, those between discs give way to bundles.
  const isPartial = drawn.length < inScope || view.totals.edges > limits.edges
  const isBundled = scope.kind === 'nodes' && !projection && isPartial
  if (isBundled) addBundles()
  const wanted = (a: number, b: number) => {
    if (isBundled) return run.community[drawn[a]] === run.community[drawn[b]]
    return !centre.length || view.totals.edges <= limits.edges || a === 0
  }
  const { edges, spareEdges } = chooseEdges(links, wanted, limits.edges, random)
  if (directed) {
    const orient = (pairs: Uint32Array) => orientPairs(dataset, drawn, pairs)
    view.mutual = { edges: orient(edges), spareEdges: orient(spareEdges) }
  }
  return { ...view, edges, spareEdges }
}

export function networkHighlight(
  dataset: Dataset,
  run: Run,
  selection: Selection,
  nodes: number[],
): NetworkHighlight {
  const selected = selectedNodes(dataset, run, selection)
  const communities = new Array<number>(run.summary.after.sizes.length + 1).fill(0)
  selected.forEach((isSelected, node) => (communities[run.community[node]] += isSelected))
  return { nodes: nodes.filter((node) => selected[node]), communities }
}

/** Edges per member of the other community: size alone should not attract. */
function affinityOf(dataset: Dataset, run: Run, parts: Part[]) {
  const counts = edgesBetween(dataset, run, parts)
  return (part: number, other: number) =>
    (counts[part][other] + counts[other][part]) / (2 * parts[other].nodes.length)
}

/** The heaviest first. */
function bundlesOf(counts: Float64Array[], directed = false): Bundle[] {
  return counts
    .flatMap((row, source) => Array.from(row, (edges, target) => ({ source, target, edges })))
    .filter(({ source, target, edges }) => (directed || source < target) && edges > 0)
    .sort((a, b) => b.edges - a.edges)
}

/** Nodes that the run left out have no coordinates, and line up along the foot. */
function byEmbedding(graph: Graph, run: Run, projection: Projection, drawn: number[]): Point[] {
  const placed = drawn.filter((node) => run.community[node])
  const [x, y] = project(graph, run, projection, placed).map(({ place }) => {
    const values = placed.map(place)
    const least = Math.min(...values)
    const span = Math.max(...values) - least
    return (node: number) => (span ? (place(node) - least) / span : 0.5)
  })
  return drawn.map((node, i) =>
    run.community[node] ? { x: x(node), y: y(node) } : { x: i / drawn.length, y: -0.1 },
  )
}
