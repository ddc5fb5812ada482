import type { networkRequests } from '@core/api/requests/network'
import { networkHighlight, networkView } from '@core/queries/network'
import { searchNodes } from '@core/queries/network-search'
import type { Handlers } from '../handler'

export const networkHandlers: Handlers<typeof networkRequests> = {
  networkView: ({ runId, ...request }, session) =>
    networkView(session.requireDataset(), session.requireRun(runId), request),
  networkHighlight: ({ runId, selection, nodes }, session) =>
    networkHighlight(session.requireDataset(), session.requireRun(runId), selection, nodes),
  searchNodes: ({ runId, text }, session) =>
    searchNodes(session.requireDataset(), session.requireRun(runId), text),
}
