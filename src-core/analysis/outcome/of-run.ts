// The outcome test that a run's settings ask for.
import type { Job } from '../../base/job'
import { Random } from '../../base/random'
import { scatter } from '../../base/vectors'
import { findColumn } from '../../graph/columns'
import type { Column, Dataset } from '../../graph/dataset'
import type { AnalysisOptions } from '../../methods/options'
import { covariateInRun, factorOf } from '../covariates'
import { chosenPairs } from '../pairs'
import type { Run } from '../run'
import type { OutcomeTest } from './result'
import { testOutcome } from './test'

export function outcomeColumn(dataset: Dataset, options: AnalysisOptions): Column | null {
  const { outcome, outcomeAs, bins } = options
  if (outcome === undefined) return null
  const hasLevels = outcomeAs === 'categories' || bins.some(({ column }) => column === outcome)
  return hasLevels
    ? { kind: 'categorical', ...factorOf(dataset, outcome, options) }
    : findColumn(dataset, outcome)
}

export function outcomeOf(dataset: Dataset, run: Run, job: Job): OutcomeTest | null {
  const { options } = run.summary
  const column = outcomeColumn(dataset, options)
  if (!column) return null
  const { nodes, codes } = covariateInRun(dataset, run)
  return testOutcome(
    column,
    run.community.map((number) => number - 1),
    scatter(codes, nodes, new Int32Array(run.community.length).fill(-1)),
    new Random(options.seed),
    job.part(0, 1, 'Testing the outcome'),
    run.summary.pairCovariates && chosenPairs(dataset, options),
  )
}
