import { analyze } from '@core/analysis/analyze'
import { compareMethods } from '@core/analysis/compare'
import { showScale, withNames } from '@core/analysis/scales'
import type { runRequests } from '@core/api/requests/runs'
import { METHOD_NAMES } from '@core/methods/descriptors'
import { compareRuns } from '@core/queries/compare-runs'
import type { Handlers } from '../handler'

export const runHandlers: Handlers<typeof runRequests> = {
  analyze({ options }, session, job) {
    const run = analyze(session.requireDataset(), options, job, session.steps)
    return session.recordOf(session.addRun(run))
  },

  runs: (_input, session) => session.records(),

  compareRuns: ({ first, second }, session) =>
    compareRuns(session.requireRun(first), session.requireRun(second)),

  compareMethods: ({ options, methods = METHOD_NAMES }, session, job) =>
    compareMethods(session.requireDataset(), methods, options, job),

  nameRun({ runId, names, scale }, session) {
    session.runs.set(runId, withNames(session.requireRun(runId), names, scale))
    return session.records()
  },

  showScale({ runId, scale }, session, job) {
    const run = showScale(session.requireDataset(), session.requireRun(runId), scale, job)
    session.runs.set(runId, run)
    return session.records()
  },

  deleteRun({ runId, deleted }, session) {
    session.setDeleted(runId, deleted)
    return session.records()
  },
}
