import { z } from 'zod'
import { colouring, projection, type Colouring, type Group } from './appearance'

const node = z.number().int().min(0)

/** The nodes that every view highlights, as a rule that the engine applies to a run. */
export const selection = z.discriminatedUnion('kind', [
  /** One entry of a legend, by its place in it. */
  z.strictObject({ kind: z.literal('group'), colouring, index: node }),
  /** By number from 1, after netting out, before it, or both. */
  z.strictObject({
    kind: z.literal('community'),
    after: z.number().int().optional(),
    before: z.number().int().optional(),
  }),
  z.strictObject({ kind: z.literal('nodes'), nodes: z.array(node).max(100_000) }),
  /** A polygon in the drawn coordinates of the whole embedding. */
  z.strictObject({
    kind: z.literal('region'),
    projection,
    polygon: z
      .array(z.tuple([z.number(), z.number()]))
      .min(3)
      .max(2000),
  }),
])

export type Selection = z.infer<typeof selection>

/** What picking entry `index` of a legend selects. */
export function groupSelection(colouring: Colouring, { number }: Group, index: number): Selection {
  if (!number) return { kind: 'group', colouring, index }
  return colouring.by === 'before'
    ? { kind: 'community', before: number }
    : { kind: 'community', after: number }
}
