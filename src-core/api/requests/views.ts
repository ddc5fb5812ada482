import { z } from 'zod'
import { colouring, projection, type Axis, type Group, type Projection } from '../appearance'
import type { Agreement } from '../results'
import { selection } from '../selection'
import { query, runId } from './define'

/** Keeps a reply within what one message between processes should carry. */
export const MAX_POINTS = 2_000_000

export interface EmbeddingView {
  groups: Group[]
  /** For each group, x and y of its nodes in turn. */
  points: Float32Array[]
  /** For each group, the node that each point is. */
  nodes: Uint32Array[]
  /** Degree stands in for a coordinate that the embedding lacks. */
  axes: [Axis, Axis]
}

export const viewRequests = {
  embeddingView: query<EmbeddingView>()({
    runId,
    projection,
    colouring,
    /** Past about this many nodes, each group is evenly sampled. */
    maxPoints: z.number().int().min(1).max(MAX_POINTS).optional(),
  }),
  /** 1 for each node in the selection. */
  selectionMask: query<Uint8Array>()({ runId, selection }),
  nodeName: query<{ node: number; name: string }>()({ node: z.number().int().min(0) }),
  /** The projections that best show the partitions before and after netting out. */
  bestProjections: query<{ before: Projection; after: Projection }>()({ runId }),
  agreement: query<{ before: Agreement; after: Agreement }>()({ runId, column: z.string() }),
}
