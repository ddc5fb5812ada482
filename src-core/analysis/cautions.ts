// What a reader should know before trusting a result.
import { withRemedy, type Caution } from '../base/caution'
import { Z_95, type Effect } from '../base/results'
import type { Factor } from '../graph/dataset'
import { degree, type Graph } from '../graph/graph'
import { METHODS, reads } from '../methods/descriptors'
import type { Fit, Scale, Task } from '../methods/method'
import { analysisOptions, type AnalysisOptions } from '../methods/options'
import { removedCaution } from './removed'
import type { PartitionSummary, RunSummary } from './summary'

/** The adjusted Rand index from which a partition is much the same as the covariate. */
const COINCIDES = 0.5
/** Rows enough to see any effect that matters. */
const SAMPLED_ROWS = 5000

const CUT_SHORT =
  'The search was cut short on a network this large, so faint communities may have been missed.'
const EFFORT_STEP = 10

type Partitions = Pick<RunSummary, 'before' | 'after'>

const given = (cautions: (Caution | false)[]) => cautions.filter((caution) => caution !== false)

/** Those that hold at every scale. */
export const runCautions = (task: Task, fit: Fit, before: PartitionSummary) =>
  given([
    !!fit.removed && removedCaution(task, before),
    !!fit.cutShort && cutShortCaution(task.options),
    ...task.covariates.map((covariate) => effectCaution(covariate, fit.effects, task.graph)),
    ...(task.pairCovariates ?? []).map(({ name }) => pairCaution(name, fit.effects)),
  ])

function cutShortCaution({ effort: spent = 1 }: AnalysisOptions): Caution {
  const effort = EFFORT_STEP * spent
  if (!analysisOptions.shape.effort.safeParse(effort).success) return CUT_SHORT
  const advice = `A higher effort (--effort ${effort}) searches for longer.`
  return withRemedy(CUT_SHORT, { kind: 'search longer', effort }, advice)
}

const pairCaution = (name: string, effects: Effect[] = []) =>
  !effects.some(({ covariate }) => covariate === name) &&
  `The effect of ${name} cannot be told from that of the communities, or of another covariate.`

export function scaleCautions(task: Task, fit: Fit, scale: Scale, partitions: Partitions) {
  const { method, communities = 0 } = task.options
  const asked = reads(method, 'communities') && scale === fit.scales[fit.lead] ? communities : 0
  const found = partitions.after.sizes.length
  return given([
    found < asked && `Only ${found} of the ${asked} communities asked for have any nodes.`,
    fit.before !== scale.labels && overlapCaution(task, partitions),
  ])
}

function effectCaution(covariate: Factor, effects: Effect[] | undefined, graph: Graph) {
  const { name } = covariate
  const effect = effects?.find((candidate) => candidate.covariate === name)
  if (effects && !effect) {
    return `The effect of “${name}” cannot be told from that of the communities, or of another covariate.`
  }
  const none = effect?.scale === 'ratio' ? 1 : 0
  const detected = effect ? effect.low > none || effect.high < none : shapesLinks(covariate, graph)
  return (
    !detected &&
    withRemedy(
      `“${name}” has no detectable effect: nodes with the same value link no more or less than others.`,
      { kind: 'show columns' },
    )
  )
}

/**
 * For methods that give no interval: a z-test of the links within levels, against ends paired at
 * random.
 */
function shapesLinks({ codes, levels }: Factor, graph: Graph): boolean {
  const { nodeCount, edgeCount, offsets, neighbours } = graph
  const ends = new Float64Array(levels.length)
  for (let i = 0; i < nodeCount; i++) ends[codes[i]] += degree(graph, i)
  const step = Math.ceil(nodeCount / SAMPLED_ROWS)
  let excess = 0
  let variance = 0
  for (let i = 0; i < nodeCount; i += step) {
    const chance = (ends[codes[i]] - degree(graph, i)) / (2 * edgeCount - degree(graph, i))
    for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
      excess += Number(codes[neighbours[edge]] === codes[i]) - chance
    }
    variance += degree(graph, i) * chance * (1 - chance)
  }
  // A share 1 / step of the edges met are met from both ends, and count twice.
  return Math.abs(excess) > Z_95 * Math.sqrt(variance * (1 + 1 / step))
}

function overlapCaution({ covariate: { name }, options }: Task, { before, after }: Partitions) {
  const follows = (partition: typeof after) => (partition.followsCovariate?.ari ?? 0) >= COINCIDES
  if (follows(after)) {
    return withRemedy(
      `The communities nearly coincide with “${name}”, so its effect is hard to tell from theirs.`,
      { kind: 'show before' },
      'Compare before and after.',
    )
  }
  // The default methods judge this for themselves, and say so with `removed`.
  return (
    METHODS[options.method].family !== 'default' &&
    after.sizes.length === 1 &&
    follows(before) &&
    withRemedy(
      `The network’s only groups nearly coincide with “${name}”. Any real communities that do so too have been netted out with it.`,
      { kind: 'show before' },
    )
  )
}
