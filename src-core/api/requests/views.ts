import { z } from 'zod'
import type { Agreement } from '../results'
import { query, runId } from './define'

/** What nodes are grouped, and so coloured, by. */
export const colouring = z.discriminatedUnion('by', [
  z.strictObject({ by: z.enum(['community', 'before']) }),
  // A `covariate` is a column cut as the run cut it.
  z.strictObject({ by: z.enum(['column', 'covariate']), column: z.string() }),
])
export type Colouring = z.infer<typeof colouring>

/** Two coordinates of an embedding, counted from 0. `compressed` pulls hubs in towards the rest. */
export const projection = z.strictObject({
  stage: z.enum(['raw', 'netted']),
  x: z.number().int().min(0),
  y: z.number().int().min(0),
  scale: z.enum(['linear', 'compressed', 'rank']),
})
export type Projection = z.infer<typeof projection>

/** How many groups get a colour of their own; smaller ones are pooled. */
export const MAX_COLOURS = 20

export interface Group {
  label: string
  /** Analysed nodes in it. */
  size: number
  /** An index into the palette, a place from 0 to 1 along the ramp, or neither. */
  colour: { index: number } | { ramp: number } | 'pooled' | 'missing'
}

export interface Axis {
  name: string
  scale: Projection['scale']
  /** On the compressed scale, the value v is drawn at asinh(v / unit). */
  unit: number
}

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
