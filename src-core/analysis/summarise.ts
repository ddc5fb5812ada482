// From an assessed fit to a run, which reports on every node of the data set.
import { distinctCautions } from '../base/caution'
import { groupSizes } from '../base/labels'
import type { Stage } from '../base/results'
import { scatter } from '../base/vectors'
import type { Factor } from '../graph/dataset'
import type { Fit, Task } from '../methods/method'
import type { AnalysisOptions } from '../methods/options'
import type { Assessment } from './assess'
import type { Prepared } from './prepare'
import type { RunBasis } from './scales'
import { countNodes } from './scope'
import type { RunSummary } from './summary'

export function summarise(
  fit: Fit,
  { before, scales }: Assessment,
  { scope, task, chosen, pairs }: Prepared,
  options: AnalysisOptions,
): RunBasis {
  const { nodes, leftOut } = scope
  function numbered(labels: Int32Array): Int32Array {
    const numbers = new Int32Array(leftOut.length)
    for (let i = 0; i < nodes.length; i++) numbers[nodes[i]] = labels[i] + 1
    return numbers
  }
  const everyNode = (values: Float32Array) =>
    values.length === leftOut.length
      ? values
      : scatter(values, nodes, new Float32Array(leftOut.length).fill(NaN))

  const [effect, ...others] = fit.effects ?? []
  const additive = effect?.scale === 'difference' && others.length === 0
  const remedies = distinctCautions(scales.flatMap((scale) => scale.remedies))
  return {
    summary: {
      options,
      method: fit.choice?.method ?? options.method,
      reason: fit.choice?.reason ?? null,
      before: before.summary,
      removed: fit.removed !== undefined,
      ...(remedies.length > 0 && { remedies }),
      leadScale: fit.lead + 1,
      covariate: describeCovariate(task, chosen),
      ...(pairs.length > 0 && { pairCovariates: pairs }),
      weightScale: scope.weightScale,
      beta: fit.beta ?? (additive ? effect.estimate : null),
      effects: fit.effects ?? [],
      nodes: countNodes(scope),
      scree: byStage(fit, ({ scree }) => scree),
      selection: fit.selection ?? null,
      blockMatrix: orderedMatrix(fit.blockMatrix, before.order),
      seconds: 0,
    },
    names: { run: '' },
    scales: scales.map(({ labels, confidence, summary }) => ({
      summary,
      names: [],
      community: numbered(labels),
      confidence: everyNode(confidence),
    })),
    before: numbered(before.labels),
    leftOut,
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
