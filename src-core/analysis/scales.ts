// Moving a run between its scales. Runs are never changed, and the scales' arrays are shared.
import { toProblem, usageError } from '../base/errors'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import type { RunNames } from './names'
import { outcomeOf } from './outcome/of-run'
import type { Run, RunScale } from './run'
import type { RunSummary, ScaleSummary } from './summary'

/** What a run holds whatever its scale. */
export interface RunBasis extends Omit<Run, 'summary' | 'names' | 'community' | 'confidence'> {
  summary: Omit<RunSummary, keyof ScaleSummary | 'scale' | 'scales'>
  names: Pick<RunNames, 'run'>
}

function scaleOf({ scales }: RunBasis, number: number): RunScale {
  const scale = scales[number - 1]
  if (scale) return scale
  throw usageError(`This run has no scale ${number}.`, `Choose from 1 to ${scales.length}.`)
}

/** The run with scale `number` current, counted from 1. Computes nothing. */
export function atScale(run: RunBasis, number: number): Run {
  const { summary, names, community, confidence } = scaleOf(run, number)
  const scales = run.scales.map((scale) => scale.summary.after.sizes.length)
  return {
    ...run,
    summary: {
      ...run.summary,
      ...summary,
      outcome: summary.outcome ?? null,
      scales,
      scale: number,
    },
    names: { run: run.names.run, communities: names },
    community,
    confidence,
  }
}

function withScale(run: Run, number: number, change: Partial<RunScale>): Run {
  const changed = { ...scaleOf(run, number), ...change }
  const scales = run.scales.map((scale, index) => (index === number - 1 ? changed : scale))
  return atScale({ ...run, scales }, run.summary.scale)
}

/** As `atScale`, and tests the outcome there if that is still to do. */
export function showScale(dataset: Dataset, basis: RunBasis, number: number, job: Job): Run {
  const run = atScale(basis, number)
  const { summary } = scaleOf(run, number)
  if (summary.outcome !== undefined) return run
  return withScale(run, number, { summary: { ...summary, outcome: outcomeAt(dataset, run, job) } })
}

/** A coarser scale may gather every node with a value in one community, and can still be shown. */
function outcomeAt(dataset: Dataset, run: Run, job: Job) {
  try {
    return outcomeOf(dataset, run, job)
  } catch (error) {
    if (run.summary.scale < run.summary.leadScale && toProblem(error).kind === 'input') return null
    throw error
  }
}

/** Names the run, and the communities of one scale. */
export const withNames = (run: Run, names: RunNames, number = run.summary.scale) =>
  withScale({ ...run, names }, number, { names: names.communities })
