// Which nodes an analysis takes, and why it leaves the others out.
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import { connectedComponents } from '../graph/components'
import type { Dataset, Factor } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import { inducedSubgraph } from '../graph/subgraph'
import { graphOnHeap } from '../linalg/operators'
import type { AnalysisOptions } from '../methods/options'
import { LEFT_OUT_REASONS } from './run'
import { graphToAnalyse, rescaleWeights } from './weights'

export interface Scope {
  /** The analysed nodes, ascending; node i of `graph` is `nodes[i]`. */
  nodes: Uint32Array
  /** On the heap. It has weights, already rescaled, only if they were asked for. */
  graph: Graph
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
  const kept = graphOnHeap(inducedSubgraph(graph, nodes, job.part(0.5, 0.7)))
  if (kept.weights) rescaleWeights(kept.weights, options.weightScale, job.part(0.7, 1))
  return { nodes, leftOut, graph: kept }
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
