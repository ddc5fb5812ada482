// From a data set and its settings to the task that a method is given.
import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import { Random } from '../base/random'
import { crossFactors } from '../graph/columns'
import type { Dataset, Factor } from '../graph/dataset'
import { StepMemory, type Step } from '../methods/memory'
import type { Task } from '../methods/method'
import type { AnalysisOptions } from '../methods/options'
import { chosenCovariates, factorOf, restrictFactor } from './covariates'
import { outcomeColumn } from './outcome/of-run'
import { chooseScope, type Scope } from './scope'
import { unreadWarnings } from './unread'

export interface Prepared {
  scope: Scope
  task: Task
  /** The covariates over every node of the data set. */
  chosen: Factor[]
  truth: Factor | null
  /** All that `task.warn` has been told. */
  warnings: Set<string>
}

/** A bad column is refused here, before any long work. */
export function prepare(
  dataset: Dataset,
  options: AnalysisOptions,
  job: Job,
  memory: StepMemory,
): Prepared {
  const chosen = chosenCovariates(dataset, options)
  const truth = options.truth === undefined ? null : factorOf(dataset, options.truth, options)
  outcomeColumn(dataset, options)
  const scope = chooseScope(dataset, chosen, options, job)
  const warnings = new Set([...unreadWarnings(options), ...mergedBinWarnings(chosen, options)])
  const steps = memory.stepsFor(dataset, options)
  const task = taskFor(scope, chosen, options, steps, (message) => warnings.add(message))
  return { scope, task, chosen, truth, warnings }
}

/** Ties can make two quantiles one. */
function mergedBinWarnings(covariates: Factor[], { bins }: AnalysisOptions): string[] {
  return covariates.flatMap(({ name, levels }) => {
    const binning = bins.find(({ column }) => column === name)
    if (!binning || !('quantiles' in binning) || levels.length >= binning.quantiles) return []
    return `The bins of “${name}” were reduced from ${binning.quantiles} to ${levels.length}, since many of its values are equal.`
  })
}

function taskFor(
  { graph, nodes }: Scope,
  chosen: Factor[],
  options: AnalysisOptions,
  plainStep: Step,
  warn: Task['warn'],
): Task {
  if (options.communities && options.communities > graph.nodeCount) {
    throw usageError(
      `${options.communities} communities cannot be made of ${graph.nodeCount} linked nodes.`,
      'Ask for fewer, or let Netout choose.',
    )
  }
  const covariates = chosen.map((factor) => restrictFactor(factor, nodes))
  const covariate = crossFactors(covariates, graph.nodeCount)
  const netting = JSON.stringify(covariates.map(({ name, levels }) => [name, levels]))
  const step: Step =
    covariates.length > 0
      ? (name, compute, key = '') => plainStep(name, compute, netting + key)
      : plainStep
  return {
    graph,
    covariates,
    covariate,
    options,
    random: new Random(options.seed),
    step,
    plainStep,
    warn,
  }
}
