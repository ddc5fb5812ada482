import { z } from 'zod'
import type { DatasetSummary } from '../../graph/summary'
import type { TreeScale } from '../../queries/families'
import type { NamedPortrait } from '../../wording/portrait'
import { job, query, runId } from './define'

const fromOne = z.number().int().min(1)

export const communityRequests = {
  /** Every scale, from coarse to fine. */
  communityTree: query<{ runId: number; scales: TreeScale[] }>()({ runId }),
  /** In the order asked. The scale is by default the current one. Null for a number that it lacks. */
  portraits: query<(NamedPortrait | null)[]>()({
    runId,
    communities: z.array(z.strictObject({ number: fromOne, scale: fromOne.optional() })).max(1000),
  }),
  /** For each community of the current scale. */
  suggestedNames: query<(string | null)[]>()({ runId }),
  /** The column that names the nodes, or null for their ids. */
  nameColumn: query<string | null>()({}),
  nameNodesBy: job<null>()({ column: z.string().nullable() }),
  /** Adds the communities of the current scale as a column. */
  keepCommunities: job<{ dataset: DatasetSummary; column: string }>()({ runId }),
}
