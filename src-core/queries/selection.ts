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
  /** Any set of nodes, as `markNodes` writes it. */
  z.strictObject({ kind: z.literal('marked'), bits: z.base64() }),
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

/** Selects the nodes that pass a test. At one bit a node, a million are still a small message. */
export function markNodes(count: number, isMarked: (node: number) => boolean): Selection {
  const bytes = new Uint8Array(Math.ceil(count / 8))
  for (let node = 0; node < count; node++) if (isMarked(node)) bytes[node >> 3] |= 1 << (node & 7)
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  return { kind: 'marked', bits: btoa(text) }
}
