import type { layoutRequests } from '@core/api/requests/layout'
import { drawingAt } from '@core/layout/places'
import type { Handlers } from '../handler'

export const layoutHandlers: Handlers<typeof layoutRequests> = {
  layout: ({ runId, at }, session) =>
    at ? drawingAt(session.requireDataset(), at) : session.presentDrawing(runId),
}
