// A run as discs of communities, or placed by an embedding. The window draws from `layout` instead,
// but version 0.1 offered these replies, and programs written against it still get them.
import type { Run } from '../analysis/run'
import { Random } from '../base/random'
import { sum } from '../base/vectors'
import type { Dataset } from '../graph/dataset'
import { degree, type Graph } from '../graph/graph'
import type { Colouring, Group, Projection } from './appearance'
import { bestLinked } from './best-linked'
import { groupNodes } from './groups'
import {
  bundlesOf,
  communitiesIn,
  edgesBetween,
  type Bundle,
  type NetworkScope,
} from './network-bundles'
import { placeDiscs, radiusToSeat, seatIn, type Circle, type Point } from './network-discs'
import { linksAmong } from './network-parts'
import { nodeCards, titleInRun, type NodeCard } from './network-search'
import { project } from './projection'
import { selectedNodes } from './selected'
import type { Selection } from './selection'

interface Disc extends Circle {
  community: number
  title: string
  /** Its nodes within the scope, drawn or not. */
  size: number
  /** In a graph of communities, how many members are in each of the `groups`. */
  slices?: number[]
}

export interface NetworkView {
  scope: NetworkScope
  /** In discs, nodes lie about 1 apart. By the embedding, they fill the unit square. */
  layout: 'discs' | 'embedding'
  groups: Group[]
  discs: Disc[]
  bundles: Bundle[]
  /** `group` is an index into `groups`, or −1 for a node left out. */
  nodes: (NodeCard & Point & { group: number })[]
  /** The edges to draw, as pairs of indices into `nodes`. */
  edges: Uint32Array
  /** The other edges among `nodes`. */
  spareEdges: Uint32Array
  /** What the scope holds: `edges` among the drawn nodes, `bundles` among the drawn discs. */
  totals: { nodes: number; edges: number; communities: number; bundles: number }
  /** Nodes of the data set that the run left out. */
  leftOut: number
}

export interface NetworkHighlight {
  /** Those of the nodes asked about that are selected. */
  nodes: number[]
  /** Selected nodes in each community, by its number. */
  communities: number[]
}

const LIMITS = { nodes: 1000, edges: 1500, discs: 100, bundles: 60 }

/** The same nodes are drawn under every colouring and layout. */
export function networkView(
  dataset: Dataset,
  run: Run,
  request: { scope: NetworkScope; colouring: Colouring; projection?: Projection },
  limits = LIMITS,
): NetworkView {
  const { graph } = dataset
  const { scope, colouring } = request
  const isOverview = scope.kind === 'communities'
  const projection = isOverview ? undefined : request.projection
  const { groups, codes } = groupNodes(dataset, run, colouring)
  const all = communitiesIn(graph, run, scope)
  const shown = all.slice(0, limits.discs)
  const sizes = shown.map(({ nodes }) => nodes.length)
  const inScope = sum(all.map(({ nodes }) => nodes.length))

  // Each community gets its share of the nodes, and none vanishes.
  const share = Math.min(1, limits.nodes / inScope)
  const chosen = (isOverview ? [] : shown).map(({ nodes }) =>
    bestLinked(nodes, Math.max(1, Math.round(share * nodes.length)), (node) => degree(graph, node)),
  )
  const centre = scope.kind === 'neighbours' ? [scope.node] : []
  const drawn = [...centre, ...chosen.flat()]
  const links = linksAmong(graph, drawn)

  const between = projection ? [] : edgesBetween(graph, shown)
  // Edges per member of the other community, since size alone should not attract.
  const affinity = (disc: number, other: number) => between[disc][other] / sizes[other]
  const circles = isOverview
    ? placeDiscs(
        sizes.map((size) => Math.max(0.08, Math.sqrt(size / sizes[0]))),
        1.1,
        affinity,
      )
    : projection
      ? []
      : discsToSeat(chosen, centre.length ? undefined : affinity)
  const points = projection
    ? byEmbedding(graph, run, projection, drawn)
    : [
        ...centre.map(() => ({ x: 0, y: 0 })),
        ...chosen.flatMap((nodes, disc) => nodes.map((_, rank) => seatIn(circles[disc], rank))),
      ]

  // Where not every edge can be drawn, bundles replace those between discs, and a centre keeps only its own.
  const isCrowded = links.length > limits.edges
  const isPartial = isCrowded || drawn.length < inScope
  const isBundled = isOverview || (scope.kind === 'nodes' && !projection && isPartial)
  const bundles = isBundled ? bundlesOf(between) : []
  const isWanted = ([a, b]: number[]) =>
    isBundled
      ? run.community[drawn[a]] === run.community[drawn[b]]
      : !centre.length || !isCrowded || a === 0

  const cardOf = nodeCards(dataset, run)
  return {
    scope,
    layout: projection ? 'embedding' : 'discs',
    groups,
    discs: circles.map((circle, disc) => {
      const { community, nodes } = shown[disc]
      const slices = isOverview && { slices: slicesOf(nodes, codes, groups) }
      return {
        ...circle,
        community,
        title: titleInRun(run, community),
        size: nodes.length,
        ...slices,
      }
    }),
    bundles: bundles.slice(0, limits.bundles),
    nodes: drawn.map((node, i) => ({ ...cardOf(node), ...points[i], group: codes[node] })),
    ...chooseEdges(links, isWanted, limits.edges, new Random(run.summary.options.seed)),
    totals: {
      nodes: inScope,
      edges: links.length,
      communities: all.length,
      bundles: bundles.length,
    },
    leftOut: graph.nodeCount - run.summary.nodes.analysed,
  }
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

/** Nodes that the run left out have no coordinates, and line up along the foot. */
function byEmbedding(graph: Graph, run: Run, projection: Projection, drawn: number[]) {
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

/** Without an `affinity`, the discs gather around one node at the origin. */
function discsToSeat(members: number[][], affinity?: (disc: number, other: number) => number) {
  const radii = members.map(({ length }) => radiusToSeat(length))
  const gap = 1 + 0.35 * Math.max(0, ...radii)
  return affinity
    ? placeDiscs(radii, gap, affinity)
    : placeDiscs([0.5, ...radii], gap, (_, other) => Number(other === 0)).slice(1)
}

function slicesOf(nodes: Uint32Array, codes: ArrayLike<number>, groups: Group[]): number[] {
  const slices = groups.map(() => 0)
  for (const node of nodes) slices[codes[node]]++
  return slices
}

/** A random `limit` of the wanted links, and all the others. */
function chooseEdges(
  links: number[][],
  isWanted: (link: number[]) => boolean,
  limit: number,
  random: Random,
) {
  const [edges, spare]: number[][] = [[], []]
  let left = links.filter(isWanted).length
  for (const link of links) {
    const isChosen = isWanted(link) && random.below(left--) < limit - edges.length / 2
    const list = isChosen ? edges : spare
    list.push(...link)
  }
  return { edges: Uint32Array.from(edges), spareEdges: Uint32Array.from(spare) }
}
