// The background of distance, a second network or direction, with any categories. Its rate is θᵢθⱼ times
// one factor for each. Without distance that is of low rank, but for the second network's own pairs.
// With distance it is dense, and the sample that it was fitted on stands in for it.
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import type { Random } from '../base/random'
import { sum, sumsByCode } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { copyToHeap } from '../kernels/heap'
import { transposed } from '../linalg/small'
import { isNarrow, LEAST_NOISE, residualNoise, type Background, type Layer } from './background'
import { affordable } from './cells'
import { tally } from './expected'
import { strengths } from './layering'
import { pairEffects } from './pair-effects'
import { between } from './pair-factor'
import {
  classified,
  fitPairs,
  weightedRates,
  withFactors,
  type PairData,
  type PairRates,
} from './pair-fit'
import { entriesOf, inBothOrders, reversed, rowsFrom, type PairList } from './pair-list'
import { fitPairModel, type Paired, type PairEffort, type PairModel } from './pair-model'

/** One direction's expected links, as in a `Layer`, and the variance that sampling adds to a link's. */
interface Expectation extends Pick<Layer, 'near' | 'far' | 'mixing'> {
  pairs?: PairList
  sampling: number
}

/** Uses the heap. */
export function pairBackground(
  task: Paired,
  effort: PairEffort,
  random: Random,
  job: Job,
): Background {
  const model = fitPairModel(task, effort.pairsPerLink, random, job.part(0, 0.9))
  const { graph, data } = model
  const { codes, levels } = task.covariate
  const levelFactor = between(codes, levels.length, data.directed)
  const [withLevels, start] = withFactors(data, model.fitted, [levelFactor])
  const alone = levels.length > 1 ? fitPairs(withLevels, start, job.part(0.9, 1)) : start
  const shared = {
    graph,
    directed: data.directed,
    degrees: strengths(graph),
    codes: copyToHeap(Int32Array, codes),
    levelCount: levels.length,
    correctsDegree: true,
  }
  const factorOf = (communities: Int32Array) => {
    const labels = affordable(communities)
    return between(labels, labelCount(labels), data.directed)
  }

  function backgroundOf(fitted: PairRates, part: Job, sharedNoise?: number): Background {
    const expectation = expectationOf(model, withLevels, fitted)
    part.tick()
    const layers = layersOf(model, expectation)
    const everyone = new Int32Array(codes.length)
    const [expected] = tally({ ...shared, layers: [layers[0]] }, everyone, 1, part).expected
    // Scaled so that Ω = 1 expects as many links as there are.
    const scale = expected > 0 ? layers[0].observed / expected : 1
    for (const layer of layers) {
      layer.mixing = layer.mixing.map((rate) => scale * rate)
      if (layer.pairs) multiply(layer.pairs.weights!, scale)
    }
    // Log-likelihoods are compared between refits, so all are divided by the first fit's noise.
    const noise = sharedNoise ?? residualNoise(layers[0])
    const own = { ...fitted, from: fitted.from.map((theta) => scale * theta) }
    return {
      ...shared,
      layers,
      logLikelihood: logLikelihood(withLevels, own) / noise,
      refit(labels, job) {
        const joint = fitPairs(...withFactors(withLevels, alone, [factorOf(labels)]), job)
        return backgroundOf({ ...joint, rates: joint.rates.slice(0, -1) }, job, noise)
      },
      effects: (labels, job, withIntervals = true) =>
        pairEffects(model, factorOf(labels), withIntervals ? effort.jackknifeGroups : 0, job),
    }
  }
  return backgroundOf(alone, job)
}

function multiply(values: Float32Array, scale: number): void {
  for (let at = 0; at < values.length; at++) values[at] *= scale
}

/** Σ e²·(1 − 1/w) / Σ e, where a pair drawn with chance 1/w stands for e expected links. */
function samplingVariance(expected: Float32Array, weights: Float32Array): number {
  let [variance, total] = [0, 0]
  for (let at = 0; at < expected.length; at++) {
    if (weights[at] > 1) variance += expected[at] * expected[at] * (1 - 1 / weights[at])
    total += expected[at]
  }
  return variance / total || 0
}

/** `data` has a factor for each covariate, and last one for each two levels. */
function expectationOf({ task }: PairModel, data: PairData, fitted: PairRates): Expectation {
  const { covariates, covariate, pairCovariates = [] } = task
  const { directed, sample, factors } = data
  const levelCount = covariate.levels.length
  const [near, far] = [fitted.from, fitted.to].map((theta) => Float32Array.from(theta))
  const mixing = new Float64Array(levelCount ** 2)
  const columns = levelCount * (directed ? 2 : 1)
  if (pairCovariates.some(({ kind }) => kind === 'distance') || !isNarrow(near.length, columns)) {
    const weights = weightedRates(sample, fitted)
    const sampling = samplingVariance(weights, sample.weights)
    return { near, far, mixing, pairs: { ...sample, weights }, sampling }
  }

  const examples = new Int32Array(levelCount)
  covariate.codes.forEach((code, i) => (examples[code] = i))
  const [second] = pairCovariates
  const [unlinked, linked] = second ? fitted.rates[covariates.length] : [1, 1]
  mixing.forEach((_, cell) => {
    const [i, j] = [examples[Math.floor(cell / levelCount)], examples[cell % levelCount]]
    const rates = factors.map((factor, f) =>
      second && f === covariates.length ? unlinked : fitted.rates[f][factor.classOf(i, j)],
    )
    mixing[cell] = rates.reduce((product, rate) => product * rate)
  })
  if (second?.kind !== 'links') return { near, far, mixing, sampling: 0 }
  const edges = entriesOf({ ...second.graph, weights: undefined }, false)
  const pairs = classified(directed ? inBothOrders(edges) : edges, factors)
  const weights = weightedRates(pairs, fitted).map((rate) => rate * (1 - unlinked / linked))
  return { near, far, mixing, pairs: { ...pairs, weights }, sampling: 0 }
}

/** With direction, a node's outgoing links are one layer and its incoming ones another. Uses the heap. */
function layersOf({ graph, arcs }: PairModel, expectation: Expectation): Layer[] {
  const { near, far, mixing, pairs, sampling } = expectation
  const { nodeCount } = graph
  const layer = (links: Graph, lists: PairList[] | undefined) => {
    const observed = sum(strengths(links))
    const density = links.weights ? 0 : observed / (nodeCount * (nodeCount - 1))
    const noise = Math.max(LEAST_NOISE, 1 - density)
    return {
      links,
      pairs: lists && rowsFrom(lists, nodeCount),
      observed,
      expected: observed,
      noise,
      sampling,
    }
  }
  if (!arcs) return [{ ...layer(graph, pairs && [pairs, reversed(pairs)]), near, far, mixing }]
  return [
    { ...layer(arcs.outgoing, pairs && [pairs]), near, far, mixing },
    {
      ...layer(arcs.incoming, pairs && [reversed(pairs)]),
      near: far,
      far: near,
      mixing: transposed(mixing, Math.sqrt(mixing.length)),
    },
  ]
}

/** Σ links·log rate. The links expected are those observed, and so a constant. */
function logLikelihood({ links }: PairData, { from, to, rates }: PairRates): number {
  const over = (table: Float64Array, codes: Int32Array) =>
    sum(
      sumsByCode(links.weights, codes, table.length).map(
        (total, at) => total && total * Math.log(table[at]),
      ),
    )
  return (
    over(from, links.from) +
    over(to, links.to) +
    sum(rates.map((own, f) => over(own, links.classes[f])))
  )
}
