// From an assessed fit to a run, which reports on every node of the data set.
import type { Job } from '../base/job'
import { groupSizes, type RankedPartition } from '../base/labels'
import { Random } from '../base/random'
import type { Stage } from '../base/results'
import { scatter } from '../base/vectors'
import type { Factor } from '../graph/dataset'
import type { Fit, Task } from '../methods/method'
import type { AnalysisOptions } from '../methods/options'
import type { Assessment } from './assess'
import { testOutcome } from './outcome/test'
import type { Prepared } from './prepare'
import type { Run } from './run'
import { countNodes } from './scope'
import type { RunSummary } from './summary'

export function summarise(
  fit: Fit,
  { after, before, partitions, truth }: Assessment,
  { scope, task, chosen, outcome, warnings }: Prepared,
  options: AnalysisOptions,
  started: number,
  job: Job,
): Run {
  const method = fit.choice?.method ?? options.method
  const [effect, ...others] = fit.effects ?? []
  const additive = effect?.scale === 'difference' && others.length === 0
  const nodeCount = scope.leftOut.length
  const overAll = (codes: Int32Array) =>
    scatter(codes, scope.nodes, new Int32Array(nodeCount).fill(-1))
  const outcomeTest =
    outcome &&
    testOutcome(
      outcome,
      overAll(after.labels),
      overAll(task.covariate.codes),
      new Random(options.seed),
      job.part(0, 1, 'Testing the outcome'),
    )
  const summary: RunSummary = {
    options,
    method,
    reason: fit.choice?.reason ?? null,
    ...partitions,
    covariate: describeCovariate(task, chosen),
    beta: fit.beta ?? (additive ? effect.estimate : null),
    effects: fit.effects ?? [],
    outcome: outcomeTest,
    nodes: countNodes(scope),
    scree: byStage(fit, ({ scree }) => scree),
    selection: fit.selection ?? null,
    blockMatrix: orderedMatrix(fit.blockMatrix, before.order),
    communityMatrix: fit.communityMatrix ?? null,
    truth,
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
    confidence: everyNode(fit.confidence),
    leftOut: scope.leftOut,
    embeddings: byStage(fit, ({ points }) => points.map(everyNode)),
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

function orderedMatrix(matrix: number[][] | undefined, order: number[]) {
  if (!matrix) return null
  const values = order.map((a) => order.map((b) => matrix[a][b]))
  return { labels: order.map((_, k) => String(k + 1)), values }
}

function byStage<Value>(
  { embeddings }: Fit,
  pick: (embedded: Required<Fit['embeddings']>[Stage]) => Value,
): Partial<Record<Stage, Value>> {
  return Object.fromEntries(
    Object.entries(embeddings).map(([stage, value]) => [stage, pick(value)]),
  )
}
