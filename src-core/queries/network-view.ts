// What the Network view asks for, and what it is given to draw.
import { z } from 'zod'
import type { Circle } from '../layout/discs'
import type { Group } from './appearance'

/** What is drawn: a disc for each community, or nodes, of the whole network or a part of it. */
export const networkScope = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['communities', 'nodes']) }),
  z.strictObject({ kind: z.literal('members'), community: z.number().int().min(1) }),
  z.strictObject({ kind: z.literal('neighbours'), node: z.number().int().min(0) }),
])
export type NetworkScope = z.infer<typeof networkScope>

export interface CommunityDisc extends Circle {
  /** From 1; 0 holds neighbours that the run left out. */
  community: number
  title: string
  /** Its nodes within the scope, drawn or not. */
  size: number
  /** In a graph of communities, how many members are in each group of the legend. */
  slices?: number[]
}

export interface NodeCard {
  node: number
  id: string
  /** From a column of names, or else the id. */
  name: string
  community: string
  /** Links in the whole network. */
  degree: number
}

export interface DrawnNode extends NodeCard {
  x: number
  y: number
  /** An index into `groups`; −1 for a node left out of the run. */
  group: number
}

/** All the edges between two discs, which are given by index; with direction, from one to the other. */
export interface Bundle {
  source: number
  target: number
  edges: number
}

export interface NetworkView {
  scope: NetworkScope
  /** In discs, nodes lie about 1 apart. By the embedding, they fill the unit square. */
  layout: 'discs' | 'embedding'
  groups: Group[]
  discs: CommunityDisc[]
  bundles: Bundle[]
  nodes: DrawnNode[]
  /** The edges to draw, as pairs of indices into `nodes`. */
  edges: Uint32Array
  /** Further edges among `nodes`, shown only for a node that is pointed at. */
  spareEdges: Uint32Array
  /** Only in a directed run, whose pairs have the source first: 1 for each that goes both ways. */
  mutual?: { edges: Uint8Array; spareEdges: Uint8Array }
  /** The largest of the scope's communities, to which the discs and nodes belong. */
  communitiesDrawn: number
  /** What the scope holds: `edges` among the drawn nodes, `bundles` among the drawn discs. */
  totals: { nodes: number; edges: number; communities: number; bundles: number }
  /** Nodes of the data set that the run left out. */
  leftOut: number
}

export interface NodeMatches {
  total: number
  /** The best few. `found` is the matching cell, where that is neither the id nor the name. */
  matches: (NodeCard & { found?: string })[]
}

export interface NetworkHighlight {
  /** Those of the nodes asked about that are selected. */
  nodes: number[]
  /** Selected nodes in each community, by its number. */
  communities: number[]
}
