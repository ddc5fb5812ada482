// The communities within a scope of `networkView`, and the edges between each two.
import { z } from 'zod'
import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import { byGroup, singletons } from '../base/labels'
import { gather, indices } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { neighboursOf } from './network-parts'

/** What is drawn: a disc for each community, or nodes, of the whole network or a part of it. */
export const networkScope = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['communities', 'nodes']) }),
  z.strictObject({ kind: z.literal('members'), community: z.number().int().min(1) }),
  z.strictObject({ kind: z.literal('neighbours'), node: z.number().int().min(0) }),
])
export type NetworkScope = z.infer<typeof networkScope>

/** The nodes of one community that lie within a scope. */
export interface Members {
  /** From 1; 0 holds neighbours that the run left out. */
  community: number
  nodes: Uint32Array
}

/** All the edges between two communities, which are given by index. */
export interface Bundle {
  source: number
  target: number
  edges: number
}

/** The largest first. */
export function communitiesIn(graph: Graph, run: Run, scope: NetworkScope): Members[] {
  const nodes = nodesIn(graph, run, scope)
  const { starts, sorted } = byGroup(gather(run.community, nodes), nodes)
  const all = new Uint32Array(sorted.buffer)
  return indices(starts.length - 1)
    .map((k) => ({ community: k, nodes: all.subarray(starts[k], starts[k + 1]) }))
    .filter(({ nodes }) => nodes.length > 0)
    .sort((a, b) => b.nodes.length - a.nodes.length)
}

function nodesIn(graph: Graph, { community }: Run, scope: NetworkScope): Int32Array {
  if (scope.kind === 'neighbours') return Int32Array.from(neighboursOf(graph, scope.node))
  const nodes = singletons(graph.nodeCount).filter((node) =>
    scope.kind === 'members' ? community[node] === scope.community : community[node],
  )
  if (!nodes.length) throw usageError('This run has no such community.', 'Choose another.')
  return nodes
}

/** A row and a column for each community. */
export function edgesBetween({ nodeCount, offsets, neighbours }: Graph, communities: Members[]) {
  const indexOf = new Int32Array(nodeCount).fill(-1)
  communities.forEach(({ nodes }, index) => nodes.forEach((node) => (indexOf[node] = index)))
  return communities.map(({ nodes }) => {
    const row = communities.map(() => 0)
    for (const node of nodes) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (indexOf[neighbours[at]] >= 0) row[indexOf[neighbours[at]]]++
      }
    }
    return row
  })
}

/** The heaviest first. */
export const bundlesOf = (between: number[][]): Bundle[] =>
  between
    .flatMap((row, source) => row.map((edges, target) => ({ source, target, edges })))
    .filter(({ source, target, edges }) => source < target && edges > 0)
    .sort((a, b) => b.edges - a.edges)
