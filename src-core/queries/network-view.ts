// A part of the network with its nodes placed by an embedding, for callers that hold no drawing.
import { z } from 'zod'
import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import type { Colouring, Group, Projection } from './appearance'
import { bestProjections } from './best-projection'
import { groupNodes } from './groups'
import { partAmong, partAround } from './network-parts'
import type { NodeCard } from './network-search'
import { project } from './projection'
import { selectedNodes } from './selected'
import type { Selection } from './selection'

/** `communities` and `nodes` both stand for the whole network. */
export const networkScope = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['communities', 'nodes']) }),
  z.strictObject({ kind: z.literal('members'), community: z.number().int().min(1) }),
  z.strictObject({ kind: z.literal('neighbours'), node: z.number().int().min(0) }),
])
type NetworkScope = z.infer<typeof networkScope>

export interface NetworkView {
  scope: NetworkScope
  groups: Group[]
  /** They fill the unit square. `group` is an index into `groups`, or −1 for a node left out. */
  nodes: (NodeCard & { x: number; y: number; group: number })[]
  /** Pairs of indices into `nodes`. */
  edges: Uint32Array
  /** The nodes in the scope, and the edges among those that are drawn. */
  totals: { nodes: number; edges: number }
  /** Nodes of the data set that the run left out. */
  leftOut: number
}

export interface NetworkHighlight {
  /** Those of the nodes asked about that are selected. */
  nodes: number[]
  /** Selected nodes in each community, by its number. */
  communities: number[]
}

const LIMITS = { nodes: 1000, edges: 1500 }

export function networkView(
  dataset: Dataset,
  run: Run,
  request: { scope: NetworkScope; colouring: Colouring; projection?: Projection },
): NetworkView {
  const { scope, colouring, projection = bestProjections(run).after } = request
  const { groups, codes } = groupNodes(dataset, run, colouring)
  const { nodes, edges, edgeCount, total } = partIn(dataset, run, scope)
  const drawn = nodes.map(({ node }) => node)
  const points = byEmbedding(dataset.graph, run, projection, drawn)
  return {
    scope,
    groups,
    nodes: nodes.map((card, i) => ({ ...card, ...points[i], group: codes[card.node] })),
    edges,
    totals: { nodes: total, edges: edgeCount },
    leftOut: dataset.graph.nodeCount - run.summary.nodes.analysed,
  }
}

function partIn(dataset: Dataset, run: Run, scope: NetworkScope) {
  if (scope.kind === 'neighbours') {
    const part = partAround(dataset, run, scope.node, LIMITS)
    return { ...part, total: part.nodes[0].degree }
  }
  const nodes = Uint32Array.from(run.community.keys()).filter((node) =>
    scope.kind === 'members' ? run.community[node] === scope.community : run.community[node],
  )
  if (!nodes.length) throw usageError('This run has no such community.', 'Choose another.')
  return { ...partAmong(dataset, run, nodes, LIMITS), total: nodes.length }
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
