// One analysis: prepare, fit, assess, summarise.
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import { withThreads } from '../kernels/threads'
import { StepMemory } from '../methods/memory'
import type { AnalysisOptions } from '../methods/options'
import { IMPLEMENTATIONS } from '../methods/registry'
import { assess } from './assess'
import { prepare } from './prepare'
import type { Run } from './run'
import { showScale } from './scales'
import { summarise } from './summarise'

export function analyze(
  dataset: Dataset,
  options: AnalysisOptions,
  job: Job,
  memory = new StepMemory(0),
): Run {
  const started = Date.now()
  const basis = withThreads(options.threads, () => {
    const prepared = prepare(dataset, options, job.part(0, 0.03, 'Preparing the network'), memory)
    const fit = IMPLEMENTATIONS[options.method](prepared.task, job.part(0.03, 0.96))
    const assessment = assess(fit, prepared, job.part(0.96, 0.98, 'Weighing the evidence'))
    return summarise(fit, assessment, prepared, options)
  })
  const run = showScale(dataset, basis, basis.summary.leadScale, job.part(0.98, 1, 'Summarising'))
  return { ...run, summary: { ...run.summary, seconds: (Date.now() - started) / 1000 } }
}
