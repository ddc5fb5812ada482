// Which nodes an analysis takes, and why it leaves the others out.
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import { outgoingArcs, transposed } from '../graph/arcs'
import { connectedComponents } from '../graph/components'
import type { Dataset, Factor } from '../graph/dataset'
import type { Arcs, Direction, Graph } from '../graph/graph'
import { inducedSubgraph } from '../graph/subgraph'
import { graphOnHeap } from '../linalg/operators'
import { weightScaleOf, type AnalysisOptions } from '../methods/options'
import { LEFT_OUT_REASONS } from './run'
import { graphToAnalyse, rescalingFor, type WeightScale } from './weights'

export interface Scope {
  /** The analysed nodes, ascending; node i of `graph` is `nodes[i]`. */
  nodes: Uint32Array
  /** On the heap. It has weights, already rescaled, only if they were asked for. */
  graph: Graph
  /** The same edges with their direction, if that was asked for. On the heap, and rescaled alike. */
  arcs?: Arcs
  /** Null unless there are weights, and their scale was left to Netout. */
  weightScale: WeightScale | null
  leftOut: Uint8Array
}

const ISOLATED = LEFT_OUT_REASONS.indexOf('isolated')
const SMALL = LEFT_OUT_REASONS.indexOf('small component')
const MISSING = LEFT_OUT_REASONS.indexOf('missing covariate')

/** Tiny beside the largest component, and too few nodes to say much: each would waste a dimension. */
const defaultMinComponent = (largest: number) => Math.min(20, largest / 4)

export function chooseScope(
  dataset: Dataset,
  covariates: Factor[],
  options: AnalysisOptions,
  job: Job,
): Scope {
  const graph = graphToAnalyse(dataset, options.weight)
  const direction = options.directed ? requireDirection(dataset) : undefined
  const leftOut = new Uint8Array(graph.nodeCount)
  for (const { codes } of options.missing === 'drop' ? covariates : []) {
    for (let i = 0; i < codes.length; i++) if (codes[i] < 0) leftOut[i] = MISSING
  }
  const present = remaining(leftOut)
  const { component, sizes } = connectedComponents(
    inducedSubgraph({ ...graph, weights: undefined }, present, job),
    job.part(0, 0.5),
  )
  const least =
    options.minComponent ?? defaultMinComponent(sizes.reduce((a, b) => Math.max(a, b), 0))
  for (let i = 0; i < present.length; i++) {
    const size = sizes[component[i]]
    if (size === 1) leftOut[present[i]] = ISOLATED
    else if (size < least) leftOut[present[i]] = SMALL
  }

  const nodes = remaining(leftOut)
  if (nodes.length === 0) {
    throw graph.edgeCount === 0
      ? inputError(
          'The network has no edges, so it has no communities.',
          'Check that this is the right file.',
        )
      : inputError(
          'No linked nodes are left to analyse.',
          'Allow smaller components, or keep the nodes whose covariate is missing.',
        )
  }
  const kept = graphOnHeap(inducedSubgraph(graph, nodes, job.part(0.5, 0.6)))
  const outgoing = direction && outgoingArcs(graph, direction, nodes, job.part(0.6, 0.7))
  const rescaling =
    kept.weights && rescalingFor(outgoing?.weights ?? kept.weights, weightScaleOf(options), job)
  rescaling?.apply(kept.weights!, 2, job.part(0.7, 0.8))
  const scope = { nodes, leftOut, graph: kept, weightScale: rescaling?.chosen ?? null }
  if (!outgoing) return scope

  rescaling?.apply(outgoing.weights!, 1, job.part(0.8, 0.9))
  const incoming = transposed(outgoing, job.part(0.9, 1))
  return { ...scope, arcs: { outgoing: graphOnHeap(outgoing), incoming: graphOnHeap(incoming) } }
}

function requireDirection({ direction, report }: Dataset): Direction {
  if (direction) return direction
  throw inputError(
    'The network has no direction to keep: it is symmetric, or was saved as undirected.',
    'Analyse it as undirected, or open a file that lists each edge from its source to its target.',
    { file: report.network?.file },
  )
}

function remaining(leftOut: Uint8Array): Uint32Array {
  const nodes = new Uint32Array(leftOut.length)
  let count = 0
  for (let i = 0; i < leftOut.length; i++) if (leftOut[i] === 0) nodes[count++] = i
  return nodes.subarray(0, count)
}

export function countNodes({ nodes, leftOut }: Scope) {
  const counts = LEFT_OUT_REASONS.map(() => 0)
  for (let i = 0; i < leftOut.length; i++) counts[leftOut[i]]++
  return {
    analysed: nodes.length,
    isolated: counts[ISOLATED],
    smallComponent: counts[SMALL],
    missingCovariate: counts[MISSING],
  }
}
