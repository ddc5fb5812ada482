import type { networkRequests } from '@core/api/requests/network'
import { groupNodes } from '@core/queries/groups'
import { partAmong, partAround, sampleLinks } from '@core/queries/network-parts'
import { searchNodes } from '@core/queries/network-search'
import { networkHighlight, networkView } from '@core/queries/network-view'
import type { Handlers } from '../handler'
import type { Session } from '../session'

export const runIfAny = (session: Session, runId?: number) =>
  runId === undefined ? undefined : session.requireRun(runId)

export const networkHandlers: Handlers<typeof networkRequests> = {
  nodeGroups: ({ runId, colouring }, session) =>
    groupNodes(session.requireDataset(), runIfAny(session, runId), colouring),
  linkSample: (_, session) => sampleLinks(session.requireDataset().graph),
  networkPart({ runId, of }, session) {
    const [dataset, run] = [session.requireDataset(), runIfAny(session, runId)]
    return typeof of === 'number'
      ? partAround(dataset, run, of)
      : partAmong(dataset, run, Uint32Array.from(new Set(of)))
  },
  networkView: ({ runId, ...request }, session) =>
    networkView(session.requireDataset(), session.requireRun(runId), request),
  networkHighlight: ({ runId, selection, nodes }, session) =>
    networkHighlight(session.requireDataset(), session.requireRun(runId), selection, nodes),
  searchNodes: ({ runId, text }, session) =>
    searchNodes(session.requireDataset(), runIfAny(session, runId), text),
}
