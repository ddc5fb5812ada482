// How hard each link pulls: by its weight, and once netted, over κ, the factor by which the
// covariates alone make its pair likelier to be linked. κ is fitted with no communities.
import { chosenCovariates, restrictFactor } from '../analysis/covariates'
import { chosenPairs, restrictPair } from '../analysis/pairs'
import { graphToAnalyse, rescalingFor } from '../analysis/weights'
import { between } from '../background/pair-factor'
import { fitPairs, withFactors } from '../background/pair-fit'
import { fitPairModel, type Paired } from '../background/pair-model'
import type { Job } from '../base/job'
import { Random } from '../base/random'
import { sum, sumsByCode } from '../base/vectors'
import { crossFactors } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import { scoped } from '../kernels/heap'
import { graphOnHeap } from '../linalg/operators'
import { rowsOf, rowSums } from '../linalg/rows'
import { weightScaleOf, type AnalysisOptions } from '../methods/options'
import { budgetFor } from '../search/budget'

type Likelier = (i: number, j: number) => number

const ROWS_PER_TICK = 4096

/** The whole graph, with the weights that a run with these options reads. */
export function plainPulls(dataset: Dataset, options: AnalysisOptions, job: Job): Graph {
  const graph = graphToAnalyse(dataset, options.weight)
  if (!graph.weights?.length) return graph
  const weights = graph.weights.slice()
  rescalingFor(weights, weightScaleOf(options), job).apply(weights, 2, job)
  return { ...graph, weights }
}

/** `graph` has the plain pulls. A missing value is a level, so that every node has a place. */
export function nettedPulls(
  dataset: Dataset,
  options: AnalysisOptions,
  graph: Graph,
  job: Job,
): Graph {
  const nodes = new Uint32Array(graph.nodeCount).map((_, i) => i)
  const covariates = chosenCovariates(dataset, options).map((own) => restrictFactor(own, nodes))
  const pairCovariates = chosenPairs(dataset, options).map((own) => restrictPair(own, nodes))
  const task = {
    graph,
    covariates,
    covariate: crossFactors(covariates, nodes.length),
    pairCovariates,
  }
  const likelier =
    pairCovariates.length > 0 ? fitByPairs(task, options.seed, job) : fitByLevels(task, job)
  const weights = new Float32Array(graph.neighbours.length)
  forEachEntry(graph, job, (i, j, weight, entry) => (weights[entry] = weight / likelier(i, j)))
  return { ...graph, weights }
}

function forEachEntry(
  { nodeCount, offsets, neighbours, weights }: Graph,
  job: Job,
  visit: (i: number, j: number, weight: number, entry: number) => void,
): void {
  for (let i = 0; i < nodeCount; i++) {
    for (let entry = offsets[i]; entry < offsets[i + 1]; entry++) {
      visit(i, neighbours[entry], weights ? weights[entry] : 1, entry)
    }
    if (i % ROWS_PER_TICK === 0) job.tick()
  }
}

/** For categories alone, κ is the links between two levels over those that their degrees predict. */
function fitByLevels({ graph, covariate: { codes, levels } }: Paired, job: Job): Likelier {
  const count = levels.length
  const links = new Float64Array(count * count)
  forEachEntry(graph, job, (i, j, weight) => (links[codes[i] * count + codes[j]] += weight))
  const masses = sumsByCode(rowSums([rowsOf(graph)], graph.nodeCount), codes, count)
  const total = sum(masses)
  const rates = links.map(
    (own, cell) => (own * total) / (masses[Math.floor(cell / count)] * masses[cell % count]),
  )
  return (i, j) => rates[codes[i] * count + codes[j]]
}

function fitByPairs(task: Paired, seed: number, job: Job): Likelier {
  return scoped(() => {
    const { pairsPerLink } = budgetFor(task.graph)
    const onHeap = { ...task, graph: graphOnHeap(task.graph) }
    const model = fitPairModel(onHeap, pairsPerLink, Random.named(seed, 'pairs'), job)
    const { codes, levels } = task.covariate
    const [data, start] = withFactors(model.data, model.fitted, [
      between(codes, levels.length, false),
    ])
    const { rates } = levels.length > 1 ? fitPairs(data, start, job) : start
    const { factors } = data
    return (i, j) => factors.reduce((rate, factor, f) => rate * rates[f][factor.classOf(i, j)], 1)
  })
}
