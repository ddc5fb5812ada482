// One analysis: prepare, fit, assess, summarise.
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import { withThreads } from '../linalg/threads'
import { StepMemory } from '../methods/memory'
import type { AnalysisOptions } from '../methods/options'
import { IMPLEMENTATIONS } from '../methods/registry'
import { assess } from './assess'
import { prepare } from './prepare'
import type { Run } from './run'
import { summarise } from './summarise'

export function analyze(
  dataset: Dataset,
  options: AnalysisOptions,
  job: Job,
  memory = new StepMemory(0),
): Run {
  const started = Date.now()
  return withThreads(options.threads, () => {
    const prepared = prepare(dataset, options, job.part(0, 0.03, 'Preparing the network'), memory)
    const fit = IMPLEMENTATIONS[options.method](prepared.task, job.part(0.03, 0.98))
    const summarising = job.part(0.98, 1, 'Summarising')
    return summarise(fit, assess(fit, prepared), prepared, options, started, summarising)
  })
}
