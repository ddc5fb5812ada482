import type { findingRequests } from '@core/api/requests/finding'
import { findColumn } from '@core/graph/columns'
import { rankAttributes } from '@core/queries/attribute-ranking'
import { flowBetween } from '@core/queries/flow'
import { histogram } from '@core/queries/histogram'
import { pairStrength } from '@core/queries/pair-strength'
import { predictedMeans } from '@core/queries/predicted-means'
import { overview } from '@core/wording/overview'
import { runFinding } from '@core/wording/run-finding'
import type { Handlers } from '../handler'

export const findingHandlers: Handlers<typeof findingRequests> = {
  columnRanking: (_input, session) => rankAttributes(session.requireDataset()),
  distanceStrength: (choice, session) => pairStrength(session.requireDataset(), choice),
  histogram: ({ column, quantiles }, session) =>
    histogram(findColumn(session.requireDataset(), column), quantiles),
  finding: ({ runId }, session) => runFinding(session.requireDataset(), session.requireRun(runId)),
  predictedMeans: ({ runId }, session) =>
    predictedMeans(session.requireDataset(), session.requireRun(runId)),
  flow: ({ runId }, session) => flowBetween(session.requireDataset(), session.requireRun(runId)),
  overview: ({ runId }, session) => overview(session.requireDataset(), session.requireRun(runId)),
}
