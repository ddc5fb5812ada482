import type { labRequests } from '@core/api/requests/lab'
import { simulatedEdges, simulatedNodes } from '@core/export/simulated'
import { zipped } from '@core/export/zip'
import { predict } from '@core/queries/prediction'
import { chernoffOf } from '@core/theory/chernoff'
import { ratioMap } from '@core/theory/maps'
import { simulate } from '@core/theory/simulate'
import { runSweep } from '@core/theory/sweep'
import type { Handlers } from '../handler'
import { loadDataset } from './data'

const DRAWING = 'Drawing the network'

export const labHandlers: Handlers<typeof labRequests> = {
  chernoff: ({ settings }) => chernoffOf(settings),
  ratioMap,
  prediction: ({ runId }, session) => predict(session.requireDataset(), session.requireRun(runId)),
  openSimulation: ({ settings }, session, job) =>
    loadDataset(session, simulate(settings, job.part(0, 1, DRAWING))),
  sweep: ({ settings, plan }, _session, job) => runSweep(settings, plan, job),

  saveSimulation({ settings, file }, session, job) {
    const dataset = simulate(settings, job.part(0, 0.3, DRAWING))
    const writing = job.part(0.3, 1, `Writing ${file.name}`)
    session.files.write(
      file,
      zipped([
        ['edges.csv', simulatedEdges(dataset, writing)],
        ['nodes.csv', simulatedNodes(dataset, writing)],
      ]),
    )
    return null
  },
}
