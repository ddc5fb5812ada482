import type { networkRequests } from '@core/api/requests/network'
import { networkView } from '@core/views/network'
import type { Handlers } from '../handler'

export const networkHandlers: Handlers<typeof networkRequests> = {
  networkView: ({ runId, projection, colouring }, session) =>
    networkView(session.requireDataset(), session.requireRun(runId), projection, colouring),
}
