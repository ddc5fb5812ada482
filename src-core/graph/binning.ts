import { z } from 'zod'

/** A value equal to a cut goes to the upper bin. */
export const binning = z.union([
  z.strictObject({ column: z.string(), cuts: z.array(z.number()).min(1) }),
  z.strictObject({ column: z.string(), quantiles: z.number().int().min(2).max(100) }),
])

export type Binning = z.infer<typeof binning>

/** Up to this many distinct numbers are always levels. */
export const MOST_PLAIN_VALUES = 12
