import type { viewRequests } from '@core/api/requests/views'
import { agreementWith } from '@core/views/agreement'
import { bestProjections } from '@core/views/best-projection'
import { embeddingView } from '@core/views/embedding'
import type { Handlers } from '../handler'

export const viewHandlers: Handlers<typeof viewRequests> = {
  embeddingView: ({ runId, projection, colouring }, session) =>
    embeddingView(session.requireDataset(), session.requireRun(runId), projection, colouring),
  bestProjections: ({ runId }, session) => bestProjections(session.requireRun(runId)),
  agreement: ({ runId, column }, session) =>
    agreementWith(session.requireDataset(), session.requireRun(runId), column),
}
