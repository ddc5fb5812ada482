import type { viewRequests } from '@core/api/requests/views'
import { agreementWith } from '@core/queries/agreement'
import { bestProjections } from '@core/queries/best-projection'
import { embeddingView } from '@core/queries/embedding'
import { communityOf } from '@core/queries/groups'
import { nodeNamer } from '@core/queries/node-names'
import { selectedNodes } from '@core/queries/selected'
import type { Handlers } from '../handler'
import { runIfAny } from './network'

export const viewHandlers: Handlers<typeof viewRequests> = {
  embeddingView: ({ runId, projection, colouring, maxPoints }, session) =>
    embeddingView(
      session.requireDataset(),
      session.requireRun(runId),
      projection,
      colouring,
      maxPoints,
    ),
  selectionMask: ({ runId, selection }, session) =>
    selectedNodes(session.requireDataset(), runIfAny(session, runId), selection),
  nodeName({ node, runId, colouring }, session) {
    const run = runIfAny(session, runId)
    const community = run && colouring ? communityOf(run, colouring, node) : undefined
    return {
      node,
      name: nodeNamer(session.requireDataset())(node),
      ...(community && { community }),
    }
  },
  bestProjections: ({ runId }, session) => bestProjections(session.requireRun(runId)),
  agreement: ({ runId, column }, session) =>
    agreementWith(session.requireDataset(), session.requireRun(runId), column),
}
