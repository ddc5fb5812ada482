// One analysis: choose the nodes, hand them to a method, and report on every node of the data set.
import { usageError } from '../api/errors'
import type { Job } from '../api/job'
import type { AnalysisOptions } from '../api/options'
import type { RunSummary, Stage } from '../api/results'
import type { Column, Dataset, Factor } from '../graph/dataset'
import { findColumn } from '../graph/columns'
import { agreement, groupSizes } from '../inference/agreement'
import { testOutcome } from '../inference/outcome'
import { withThreads } from '../linalg/threads'
import { gather, scatter } from '../linalg/vectors'
import { Random } from '../theory/random'
import { cautions } from './cautions'
import { chosenCovariates, crossFactors, factorOf, restrictFactor } from './covariates'
import { StepMemory, type Step } from './memory'
import type { Finding, Task } from './method'
import { rankBySize, type RankedPartition } from './partition'
import { IMPLEMENTATIONS } from './registry'
import type { Run } from './run'
import { chooseScope, countNodes, type Scope } from './scope'

export function analyze(
  dataset: Dataset,
  options: AnalysisOptions,
  job: Job,
  memory = new StepMemory(0),
): Run {
  const started = Date.now()
  const chosen = chosenCovariates(dataset, options)
  const truth = options.truth === undefined ? null : factorOf(dataset, options.truth, options)
  const outcome = outcomeColumn(dataset, options)
  const warnings = new Set<string>()

  return withThreads(options.threads, () => {
    const scope = chooseScope(dataset, chosen, options, job.part(0, 0.03, 'Preparing the network'))
    const task = taskFor(scope, chosen, options, memory.stepsFor(dataset, options), (message) =>
      warnings.add(message),
    )
    const finding = IMPLEMENTATIONS[options.method](task, job.part(0.03, 0.98))
    job.part(0.98, 1, 'Summarising')

    const after = rankBySize(finding.labels)
    const before = rankBySize(finding.before)
    const partitions = {
      after: describePartition(after, task),
      before: describePartition(before, task),
    }
    cautions(task, finding, partitions).forEach(task.warn)
    const method = finding.choice?.method ?? options.method
    const [effect, ...others] = finding.effects ?? []
    const additive = effect?.scale === 'difference' && others.length === 0
    const { nodeCount } = dataset.graph
    const overAll = (codes: Int32Array) =>
      scatter(codes, scope.nodes, new Int32Array(nodeCount).fill(-1))
    const outcomeTest =
      outcome &&
      testOutcome(
        outcome,
        overAll(after.labels),
        overAll(task.covariate.codes),
        new Random(options.seed),
        job.part(0.98, 1, 'Testing the outcome'),
      )
    const summary: RunSummary = {
      options,
      method,
      reason: finding.choice?.reason ?? null,
      ...partitions,
      covariate: describeCovariate(task, chosen),
      beta: finding.beta ?? (additive ? effect.estimate : null),
      effects: finding.effects ?? [],
      outcome: outcomeTest,
      nodes: countNodes(scope),
      scree: byStage(finding, ({ scree }) => scree),
      selection: finding.selection ?? null,
      blockMatrix: orderedMatrix(finding.blockMatrix, before.order),
      communityMatrix: finding.communityMatrix ?? null,
      truth: truth && agreementWith(truth, after.labels, scope),
      warnings: [...warnings],
      seconds: (Date.now() - started) / 1000,
    }

    const numbered = ({ labels }: RankedPartition) => overAll(labels).map((label) => label + 1)
    const everyNode = (values: Float32Array) =>
      values.length === nodeCount
        ? values
        : scatter(values, scope.nodes, new Float32Array(nodeCount).fill(NaN))
    return {
      summary,
      names: { run: '', communities: [] },
      community: numbered(after),
      before: numbered(before),
      confidence: everyNode(finding.confidence),
      leftOut: scope.leftOut,
      embeddings: byStage(finding, ({ points }) => points.map(everyNode)),
    }
  })
}

function outcomeColumn(dataset: Dataset, options: AnalysisOptions): Column | null {
  const { outcome, outcomeAs, bins } = options
  if (outcome === undefined) return null
  const hasLevels = outcomeAs === 'categories' || bins.some(({ column }) => column === outcome)
  return hasLevels
    ? { kind: 'categorical', ...factorOf(dataset, outcome, options) }
    : findColumn(dataset, outcome)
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
    covariates.length > 0 ? (name, compute) => plainStep(netting + name, compute) : plainStep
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

function describePartition({ labels, sizes }: RankedPartition, { covariates, covariate }: Task) {
  return {
    sizes,
    followsCovariate: covariates.length > 0 ? agreement(labels, covariate.codes) : null,
  }
}

function describeCovariate({ covariate }: Task, chosen: Factor[]): RunSummary['covariate'] {
  if (chosen.length === 0) return null
  const { name, levels, codes } = covariate
  let missing = 0
  for (let i = 0; i < chosen[0].codes.length; i++) {
    if (chosen.some((factor) => factor.codes[i] < 0)) missing++
  }
  return { name, levels, sizes: groupSizes(codes), missing }
}

function agreementWith(truth: Factor, labels: Int32Array, scope: Scope) {
  const codes = gather(truth.codes, scope.nodes)
  if (codes.some((code) => code >= 0)) return agreement(labels, codes)
  throw usageError(
    `No analysed node has a value in “${truth.name}”.`,
    'Score against another column.',
  )
}

function orderedMatrix(matrix: number[][] | undefined, order: number[]) {
  if (!matrix) return null
  const values = order.map((a) => order.map((b) => matrix[a][b]))
  return { labels: order.map((_, k) => String(k + 1)), values }
}

function byStage<Value>(
  { embeddings }: Finding,
  pick: (embedded: Required<Finding['embeddings']>[Stage]) => Value,
): Partial<Record<Stage, Value>> {
  return Object.fromEntries(
    Object.entries(embeddings).map(([stage, value]) => [stage, pick(value)]),
  )
}
