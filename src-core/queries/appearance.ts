// How a run is looked at: the colours and the coordinates that all views share.
import { z } from 'zod'
import { isMany } from '../analysis/many'
import type { RunSummary } from '../analysis/summary'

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

/** How many communities get a bar of their make-up. Among very many, the list matters more. */
export const barsShown = (summary: RunSummary) => (isMany(summary.after.sizes) ? 10 : 40)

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

/** Where the partitions before and after netting out are set side by side. */
export const sideColour = (side: 'before' | 'after'): Group['colour'] =>
  side === 'after' ? { index: 0 } : 'pooled'

export const isPartition = ({ by }: Colouring) => by === 'community' || by === 'before'
