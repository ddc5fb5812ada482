import type { communityRequests } from '@core/api/requests/communities'
import { communityTree } from '@core/queries/families'
import type { Handlers } from '../handler'

export const communityHandlers: Handlers<typeof communityRequests> = {
  communityTree: ({ runId }, session) => communityTree(session.requireRun(runId)),
}
