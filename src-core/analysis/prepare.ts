// From a data set and its settings to the task that a method is given.
import { withRemedy, type Caution } from '../base/caution'
import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import { Random } from '../base/random'
import { crossFactors } from '../graph/columns'
import type { Dataset, Factor } from '../graph/dataset'
import { oneWayShare } from '../graph/direction'
import { METHODS } from '../methods/descriptors'
import { StepMemory, type Step } from '../methods/memory'
import type { Task } from '../methods/method'
import type { AnalysisOptions } from '../methods/options'
import { checkAbilities } from './abilities'
import { chosenCovariates, factorOf, restrictFactor } from './covariates'
import { cutColumns, type CutColumn } from './leftovers'
import { outcomeColumn } from './outcome/of-run'
import {
  chosenPairs,
  describePair,
  pairWarnings,
  placedFactors,
  restrictPair,
  type ChosenPair,
} from './pairs'
import { chooseScope, type Scope } from './scope'
import type { PairSummary } from './summary'
import { unreadWarnings } from './unread'

export interface Prepared {
  scope: Scope
  task: Task
  /** The covariates over every node of the data set. */
  chosen: Factor[]
  /** One for each of the task's pair covariates. */
  pairs: PairSummary[]
  cut: CutColumn[]
  truth: Factor | null
  /** All that `task.warn` has been told. */
  warnings: Caution[]
}

/** A bad column is refused here, before any long work. */
export function prepare(
  dataset: Dataset,
  options: AnalysisOptions,
  job: Job,
  memory: StepMemory,
): Prepared {
  const chosen = chosenCovariates(dataset, options)
  const asked = chosenPairs(dataset, options)
  checkAbilities(options)
  const truth = options.truth === undefined ? null : factorOf(dataset, options.truth, options)
  outcomeColumn(dataset, options)
  const scope = chooseScope(dataset, [...chosen, ...placedFactors(asked)], options, job)
  const netted = METHODS[options.method].netsOut
    ? asked.map((pair) => restrictPair(pair, scope.nodes))
    : []
  const pairs = netted.map((pair) => describePair(pair, scope.graph))
  const warnings = [
    ...unreadWarnings(options),
    ...mergedBinWarnings(chosen, options),
    ...directionWarnings(dataset, options),
    ...netted.flatMap((pair, index) => pairWarnings(pair, pairs[index])),
  ]
  const steps = memory.stepsFor(dataset, options)
  const task = taskFor(scope, chosen, netted, options, steps, (caution) => warnings.push(caution))
  const cut = cutColumns(dataset, task, scope.nodes)
  return { scope, task, chosen, pairs, cut, truth, warnings }
}

/** A list of undirected edges has a first and a second column too, and their order means nothing. */
function directionWarnings(dataset: Dataset, { directed }: AnalysisOptions): Caution[] {
  if (!directed || dataset.direction?.declared || oneWayShare(dataset) !== 1) return []
  return [
    withRemedy(
      'No pair is linked both ways. If the file only lists each undirected edge once, its direction means nothing.',
      { kind: 'direction', directed: false },
      'If so, analyse it as undirected.',
    ),
  ]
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
  { graph, arcs, nodes }: Scope,
  chosen: Factor[],
  pairs: ChosenPair[],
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
  const netting = JSON.stringify([
    ...covariates.map(({ name, levels }) => [name, levels]),
    ...pairs.map(({ name, columns }) => ({ name, columns })),
  ])
  const step: Step =
    covariates.length + pairs.length > 0
      ? (name, compute, key = '') => plainStep(name, compute, netting + key)
      : plainStep
  return {
    graph,
    ...(arcs && { arcs }),
    ...(pairs.length > 0 && { pairCovariates: pairs }),
    covariates,
    covariate,
    options,
    random: new Random(options.seed),
    step,
    plainStep,
    warn,
  }
}
