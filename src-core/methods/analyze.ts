// One analysis: choose the nodes, hand them to a method, and report on every node of the data set.
import { usageError } from '../api/errors'
import type { Job } from '../api/job'
import type { AnalysisOptions, MethodName } from '../api/options'
import type { RunSummary, Stage } from '../api/results'
import type { Dataset, Factor } from '../graph/dataset'
import { agreement, groupSizes } from '../inference/agreement'
import { scoped } from '../linalg/heap'
import { Random } from '../theory/random'
import { algorithm1 } from './algorithm-1'
import { algorithm2 } from './algorithm-2'
import { chosenCovariates, crossFactors, factorOf, restrictFactor } from './covariates'
import type { Finding, Method, Task } from './method'
import { rankBySize, type RankedPartition } from './partition'
import type { Run } from './run'
import { chooseScope, countNodes, gather, scatter, type Scope } from './scope'

const IMPLEMENTATIONS: Record<MethodName, Method> = {
  'algorithm-1': algorithm1,
  'algorithm-2': algorithm2,
}

export function analyze(dataset: Dataset, options: AnalysisOptions, job: Job): Run {
  const started = Date.now()
  const chosen = chosenCovariates(dataset, options)
  const truth = options.truth === undefined ? null : factorOf(dataset, options.truth, options)
  const warnings = new Set<string>()

  return scoped(() => {
    const scope = chooseScope(
      dataset.graph,
      chosen,
      options,
      job.part(0, 0.03, 'Preparing the network'),
    )
    const task = taskFor(scope, chosen, options, (message) => warnings.add(message))
    const finding = IMPLEMENTATIONS[options.method](task, job.part(0.03, 0.98))
    job.part(0.98, 1, 'Summarising')

    const after = rankBySize(finding.labels)
    const before = rankBySize(finding.before)
    if (options.communities && after.sizes.length < options.communities) {
      task.warn(
        `Only ${after.sizes.length} of the ${options.communities} communities asked for have any nodes.`,
      )
    }
    const summary: RunSummary = {
      options,
      method: options.method,
      after: describePartition(after, task),
      before: describePartition(before, task),
      covariate: describeCovariate(task, chosen),
      beta: finding.beta ?? null,
      nodes: countNodes(scope),
      scree: byStage(finding, ({ scree }) => scree),
      selection: finding.selection ?? null,
      blockMatrix: orderedMatrix(finding.blockMatrix, before.order),
      truth: truth && agreementWith(truth, after.labels, scope),
      warnings: [...warnings],
      seconds: (Date.now() - started) / 1000,
    }

    const { nodeCount } = dataset.graph
    const numbered = ({ labels }: RankedPartition) =>
      scatter(
        labels.map((label) => label + 1),
        scope,
        new Int32Array(nodeCount),
      )
    const everyNode = (values: Float32Array) =>
      values.length === nodeCount
        ? values
        : scatter(values, scope, new Float32Array(nodeCount).fill(NaN))
    return {
      summary,
      community: numbered(after),
      before: numbered(before),
      confidence: everyNode(finding.confidence),
      leftOut: scope.leftOut,
      embeddings: byStage(finding, ({ points }) => points.map(everyNode)),
    }
  })
}

function taskFor(
  { graph, nodes }: Scope,
  chosen: Factor[],
  options: AnalysisOptions,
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
  return { graph, covariates, covariate, options, random: new Random(options.seed), warn }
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
  const codes = gather(truth.codes, scope)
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
