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

export const viewRequests = {
  embeddingView: query<EmbeddingView>()({ runId, projection, colouring }),
  /** The projections that best show the partitions before and after netting out. */
  bestProjections: query<{ before: Projection; after: Projection }>()({ runId }),
  agreement: query<{ before: Agreement; after: Agreement }>()({ runId, column: z.string() }),
}
