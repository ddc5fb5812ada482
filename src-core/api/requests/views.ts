import { z } from 'zod'
import type { Agreement } from '../../base/agreement'
import { colouring, projection, type Projection } from '../../queries/appearance'
import { MAX_POINTS, type EmbeddingView } from '../../queries/embedding'
import { selection } from '../../queries/selection'
import { query, runId } from './define'

export const viewRequests = {
  embeddingView: query<EmbeddingView>()({
    runId,
    projection,
    colouring,
    /** Past about this many nodes, each group is evenly sampled. */
    maxPoints: z.number().int().min(1).max(MAX_POINTS).optional(),
  }),
  /** 1 for each node in the selection. */
  selectionMask: query<Uint8Array>()({ runId: runId.optional(), selection }),
  /** Given a run that is coloured by a partition, also the node's community in it. */
  nodeName: query<{ node: number; name: string; community?: string }>()({
    node: z.number().int().min(0),
    runId: runId.optional(),
    colouring: colouring.optional(),
  }),
  /** The projections that best show the partitions before and after netting out. */
  bestProjections: query<{ before: Projection; after: Projection }>()({ runId }),
  agreement: query<{ before: Agreement; after: Agreement }>()({ runId, column: z.string() }),
}
