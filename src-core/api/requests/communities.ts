import type { TreeScale } from '../../queries/families'
import { query, runId } from './define'

export const communityRequests = {
  /** Every scale, from coarse to fine. */
  communityTree: query<TreeScale[]>()({ runId }),
}
