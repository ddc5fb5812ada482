import { z } from 'zod'
import type { Drawing } from '../../layout/drawing'
import { query, runId } from './define'

/** One to three numeric columns; on the globe, latitude and longitude. `view` picks two of three. */
export const places = z.strictObject({
  columns: z.array(z.string()).min(1).max(3),
  globe: z.boolean(),
  view: z.enum(['xy', 'xz', 'yz']).optional(),
})

export const layoutRequests = {
  /**
   * The drawing as it stands, or null before its first positions. The engine goes on with it between
   * jobs, so ask again while `progress < 1`. With `at`, the nodes stand at their places instead.
   */
  layout: query<Drawing | null>()({ runId: runId.optional(), at: places.optional() }),
}
