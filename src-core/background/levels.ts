// The background of categories. In layer c, nodes i and j of communities k and l link at
//
//   θ_c[i]·θ_c[j]·mixing_c[zᵢ, zⱼ]·Ω_c[k, l],
//
// and the background is this without Ω. θ is 1 unless degree is corrected for. Within a cell, the
// nodes of one community at one level, θ is then proportional to degree, so all is fitted over cells.
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import { sum } from '../base/vectors'
import { product, transposed } from '../linalg/small'
import { additiveEffects } from './additive-effect'
import { LEAST_NOISE, type Background, type Layer } from './background'
import { affordable, cellExposures } from './cells'
import { cellSums, linksBetween } from './expected'
import { pairsAt, type Layering } from './layering'
import { ratioEffects } from './ratio-effect'
import { shrinkSplits } from './splits'

const MOST_STEPS = 60

/** Fitted together with the communities, if any are given. */
export function levelBackground(
  layering: Layering,
  correctsDegree: boolean,
  job: Job,
  communities: Int32Array = new Int32Array(layering.codes.length),
  wholly = false,
): Background {
  const { graph, degrees, codes, levelCount } = layering
  const labels = affordable(communities, levelCount)
  const noises = layering.graphs.map((_, c) => noiseIn(layering, c))
  const { pulls, cost } = correctsDegree
    ? shrinkSplits(layering, labels, noises, !wholly)
    : { pulls: noises.map(() => new Float32Array(codes.length).fill(1)), cost: 0 }
  const layers = pulls.map((pull, c) => ({
    ...fitLayer(layering, c, pull, correctsDegree, labels, job),
    noise: noises[c],
  }))
  return {
    graph,
    directed: false,
    degrees,
    codes,
    levelCount,
    layers,
    correctsDegree,
    logLikelihood: sum(layers.map(({ logLikelihood, noise }) => logLikelihood / noise)) - cost,
    refit: (given, part, wholly) => levelBackground(layering, correctsDegree, part, given, wholly),
    effects: (given, part) =>
      (correctsDegree ? ratioEffects : additiveEffects)(layering, given, part),
  }
}

/** A pair's variance about the mean of its two levels, over that mean: 1 − p for links of probability p. */
function noiseIn(layering: Layering, layer: number): number {
  const { weights, neighbours } = layering.graphs[layer]
  let squares = weights
    ? weights.reduce((total, weight) => total + weight * weight, 0)
    : neighbours.length
  let total = 0
  layering.links.forEach((count, cell) => {
    if (count === 0 || layering.layerOf[cell] !== layer) return
    total += count
    squares -= (count * count) / pairsAt(layering, cell)
  })
  return Math.max(LEAST_NOISE, total ? squares / total : 1)
}

/** Iterative proportional scaling of Ω, the masses and the mixing in turn. Within a cell, θ ∝ `pull`. */
function fitLayer(
  layering: Layering,
  layer: number,
  pull: Float32Array,
  correctsDegree: boolean,
  labels: Int32Array,
  job: Job,
): Omit<Layer, 'noise'> & { logLikelihood: number } {
  const { codes, levelCount, layerOf } = layering
  const count = labelCount(labels)
  const overCells = (values: ArrayLike<number>) => cellSums(values, labels, count, layering)
  const ownDegrees = layering.layerDegrees[layer]
  const levelLinks = layering.links.map((links, cell) => (layerOf[cell] === layer ? links : 0))
  const observed = sum(levelLinks)
  const degrees = overCells(ownDegrees)
  const pulls = overCells(pull)
  const selfShares = overCells(pull.map((value) => value * value)).map(
    (squares, cell) => squares && squares / pulls[cell] ** 2,
  )

  let masses = pulls
  let rates = new Float64Array(count * count).fill(1)
  /** Σθᵢθⱼ·Ω over the pairs of distinct nodes at each two levels. */
  const exposures = (between: Float64Array) => {
    const reach = product(between, masses, levelCount)
    const totals = product(transposed(masses, levelCount), reach, levelCount)
    masses.forEach((mass, cell) => {
      const own = between[Math.floor(cell / levelCount) * (count + 1)]
      totals[(cell % levelCount) * (levelCount + 1)] -= mass * mass * selfShares[cell] * own
    })
    return totals
  }
  const fitMixing = () =>
    exposures(rates).map((total, at) => levelLinks[at] && levelLinks[at] / total)
  let mixing = fitMixing()

  const links = count > 1 && linksBetween(layering.graphs[layer], labels, count, job)
  for (let step = 0; links && step < MOST_STEPS; step++) {
    job.tick()
    const self = masses.map(
      (mass, cell) => mass * selfShares[cell] * mixing[(cell % levelCount) * (levelCount + 1)],
    )
    const { between, reachAt } = cellExposures(masses, mixing, self, levelCount)
    // Ω = (links + 1) / (expected + 1), which stays positive where communities share no link.
    rates = links.map((total, at) => (total + 1) / (Math.max(0, between[at]) + 1))
    if (correctsDegree) {
      const reach = reachAt(rates)
      // Both ends of a link are rescaled at once, so each takes half the step: m ← √(m·degree / reach).
      masses = masses.map(
        (mass, cell) => mass && Math.sqrt((mass * degrees[cell]) / Math.max(1e-9, reach[cell])),
      )
    }
    const previous = mixing
    mixing = fitMixing()
    const moved = levelLinks.map(
      (total, at) => total && total * Math.log(mixing[at] / previous[at]) ** 2,
    )
    // The log-likelihood gained by the step is about a quarter of this.
    if (sum(moved) < 1e-3) break
  }

  const theta = new Float32Array(pull.length)
  let logLikelihood = 0
  for (let i = 0; i < theta.length; i++) {
    const cell = labels[i] * levelCount + codes[i]
    theta[i] = pull[i] && (pull[i] * masses[cell]) / pulls[cell]
    if (ownDegrees[i] > 0) logLikelihood += ownDegrees[i] * Math.log(theta[i])
  }
  // Scaled so that Ω = 1 expects as many links as the layer has.
  const flat = exposures(rates.fill(1))
  const scale = observed && observed / sum(flat.map((total, at) => total * mixing[at]))
  mixing = mixing.map((rate) => rate * scale)
  logLikelihood += sum(levelLinks.map((total, at) => total && total * Math.log(mixing[at]))) / 2
  const graph = layering.graphs[layer]
  return {
    links: graph,
    near: theta,
    far: theta,
    mixing,
    observed,
    expected: observed,
    logLikelihood,
  }
}
