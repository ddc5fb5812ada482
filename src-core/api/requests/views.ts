import { z } from 'zod'
import { colouring, projection, type Axis, type Group } from '../appearance'
import type { Agreement } from '../results'
import { query, runId } from './define'

export interface EmbeddingView {
  groups: Group[]
  /** For each group, x and y of its nodes in turn. */
  points: Float32Array[]
  /** Degree stands in for a coordinate that the embedding lacks. */
  axes: [Axis, Axis]
}

export interface NetworkView {
  groups: Group[]
  /** x and y lie between 0 and 1. `degree` counts links in the whole network. */
  nodes: { id: string; x: number; y: number; group: number; degree: number }[]
  /** Pairs of indices into `nodes`. */
  edges: Uint32Array
  totals: { nodes: number; edges: number }
}

export const viewRequests = {
  embeddingView: query<EmbeddingView>()({ runId, projection, colouring }),
  networkView: query<NetworkView>()({ runId, projection, colouring }),
  /** The projections that best show the partitions before and after netting out. */
  bestProjections: query<{ before: Projection; after: Projection }>()({ runId }),
  agreement: query<{ before: Agreement; after: Agreement }>()({ runId, column: z.string() }),
}
