// Warnings that can be acted on.
import { z } from 'zod'

const remedy = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['show before', 'show columns']) }),
  z.object({ kind: z.literal('mark unknown'), column: z.string(), value: z.number() }),
  // The rest are another run, with changed settings.
  z.object({ kind: z.enum(['drop missing', 'swap place', 'net out', 'reseed']) }),
  z.object({ kind: z.literal('search longer'), effort: z.number() }),
  z.object({ kind: z.literal('as distance'), column: z.string() }),
  z.object({ kind: z.literal('direction'), directed: z.boolean() }),
  z.object({ kind: z.literal('weights'), weight: z.string() }),
])
export type Remedy = z.infer<typeof remedy>

export const remediable = z.object({
  /** In full, with advice for a reader who has no button. */
  text: z.string(),
  /** What stands beside the button. */
  brief: z.string(),
  remedy,
})
export type Remediable = z.infer<typeof remediable>

export type Caution = string | Remediable

export const withRemedy = (brief: string, remedy: Remedy, advice?: string): Remediable => ({
  text: advice ? `${brief} ${advice}` : brief,
  brief,
  remedy,
})

export const textOf = (caution: Caution) => (typeof caution === 'string' ? caution : caution.text)

/** The first of each text. */
export const distinctCautions = <Kind extends Caution>(cautions: Kind[]) =>
  cautions.filter((one, at) => cautions.findIndex((other) => textOf(other) === textOf(one)) === at)
