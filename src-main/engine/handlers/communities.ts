import { keepCommunities } from '@core/analysis/keep'
import type { Run } from '@core/analysis/run'
import { atScale } from '@core/analysis/scales'
import type { communityRequests } from '@core/api/requests/communities'
import type { Job } from '@core/base/job'
import { findColumn } from '@core/graph/columns'
import type { Dataset } from '@core/graph/dataset'
import { summarizeDataset } from '@core/graph/summary'
import { communityTree } from '@core/queries/families'
import { nameColumnOf } from '@core/queries/node-names'
import { portraitsOf } from '@core/queries/portraits'
import { withSuggestions, type NamedPortrait } from '@core/wording/portrait'
import type { Handlers } from '../handler'

/** By the scale's partition, which a rename leaves as it is. */
const known = new WeakMap<Int32Array, { dataset: Dataset; portraits: NamedPortrait[] }>()

function portray(dataset: Dataset, run: Run, job: Job): NamedPortrait[] {
  const cached = known.get(run.community)
  if (cached?.dataset === dataset) return cached.portraits
  const portraits = withSuggestions(portraitsOf(dataset, run, job), run.summary)
  known.set(run.community, { dataset, portraits })
  return portraits
}

export const communityHandlers: Handlers<typeof communityRequests> = {
  communityTree: ({ runId }, session) => ({
    runId,
    scales: communityTree(session.requireRun(runId)),
  }),

  portraits({ runId, communities }, session, job) {
    const [dataset, run] = [session.requireDataset(), session.requireRun(runId)]
    return communities.map(
      ({ number, scale = run.summary.scale }) =>
        portray(dataset, atScale(run, scale), job)[number - 1] ?? null,
    )
  },

  suggestedNames: ({ runId }, session, job) =>
    portray(session.requireDataset(), session.requireRun(runId), job).map(
      ({ suggestion }) => suggestion,
    ),

  nameColumn: (_input, session) => nameColumnOf(session.requireDataset())?.name ?? null,

  nameNodesBy({ column }, session) {
    const dataset = session.requireDataset()
    if (column !== null) findColumn(dataset, column)
    session.dataset = { ...dataset, nameColumn: column }
    return null
  },

  keepCommunities({ runId }, session) {
    const { dataset, column } = keepCommunities(session.requireDataset(), session.requireRun(runId))
    const summary = summarizeDataset(dataset)
    session.dataset = dataset
    return { dataset: summary, column }
  },
}
