import type { findingRequests } from '@core/api/requests/finding'
import { findColumn } from '@core/graph/columns'
import { rankColumns } from '@core/queries/column-ranking'
import { flowBetween } from '@core/queries/flow'
import { histogram } from '@core/queries/histogram'
import { predictedMeans } from '@core/queries/predicted-means'
import { runFinding } from '@core/wording/run-finding'
import type { Handlers } from '../handler'

export const findingHandlers: Handlers<typeof findingRequests> = {
  columnRanking: (_input, session) => rankColumns(session.requireDataset()),
  histogram: ({ column, quantiles }, session) =>
    histogram(findColumn(session.requireDataset(), column), quantiles),
  finding: ({ runId }, session) => runFinding(session.requireDataset(), session.requireRun(runId)),
  predictedMeans: ({ runId }, session) =>
    predictedMeans(session.requireDataset(), session.requireRun(runId)),
  flow: ({ runId }, session) => flowBetween(session.requireDataset(), session.requireRun(runId)),
}
