// The ratios Γ_c in rate = θᵢθⱼ·Ω[k, l]·Π_c Γ_c^1{covariate c is shared}, given the communities.
// At the maximum θ is proportional to degree within each (community, level) cell, so the model is a
// log-linear one over cells, fitted by iterative proportional scaling. The degrees themselves will
// not do for θ: a node of a large level has a high degree because of Γ.
import { Matrix, pseudoInverse } from 'ml-matrix'
import type { Job } from '../../base/job'
import { groupSizes, labelCount, lumpSmallest } from '../../base/labels'
import { Z_95, type Effect, type LabelledMatrix } from '../../base/results'
import { indices, sum } from '../../base/vectors'
import type { Task } from '../method'
import { totalDegrees } from './background'
import { levelsByCovariate, type Layering } from './layers'
import { addProduct, cellMasses, linksBetween, transposed } from './tally'

const MOST_COMMUNITIES = 100
const MOST_LEVELS_SHOWN = 40
const MOST_STEPS = 30
const MOST_SCALINGS = 60
/** The step in log Γ by which the curvature of the profile likelihood is measured. */
const NUDGE = 0.05

export function ratioEffects(
  layering: Layering,
  communities: Int32Array,
  task: Task,
  job: Job,
): Effect[] {
  const { covariates } = task
  if (covariates.length === 0) return []
  const model = new CellModel(layering, lumpSmallest(communities, MOST_COMMUNITIES), job)
  const total = sum(layering.links) / 2
  // Half a link on each side keeps the ratio finite when no link crosses, or none stays.
  const observed = model
    .sharedLinks(layering.links)
    .map((links) => ((links + 0.5) * total) / (total + 1))

  let logRatios = covariates.map(() => 0)
  let covariance = Matrix.zeros(covariates.length, covariates.length)
  for (let step = 0; step < MOST_STEPS; step++) {
    const fit = (values: number[]) => model.sharedLinks(model.fit(values))
    const nudged = logRatios.map((_, c) =>
      fit(logRatios.map((value, d) => value + NUDGE * Number(c === d))),
    )
    const fitted = fit(logRatios)
    const information = nudged.map((row) => row.map((links, d) => (links - fitted[d]) / NUDGE))
    covariance = pseudoInverse(new Matrix(information), 1e-6)
    const score = Matrix.columnVector(observed.map((links, c) => links - fitted[c]))
    const move = covariance.mmul(score).getColumn(0)
    if (move.every((value, c) => value ** 2 <= 1e-3 * Math.abs(covariance.get(c, c)))) break
    logRatios = logRatios.map((value, c) => value + Math.max(-1.5, Math.min(1.5, move[c])))
  }

  const fitted = model.fit(logRatios)
  return covariates.flatMap(({ name, levels, codes }, c) => {
    const margin = Z_95 * Math.sqrt(covariance.get(c, c))
    // A wider interval says only that the communities leave nothing to compare.
    if (!(margin > 0 && margin < 10)) return []
    const [estimate, low, high] = [0, -margin, margin].map((offset) =>
      Math.exp(logRatios[c] + offset),
    )
    const without = fitted.map((links, cell) =>
      (layering.layerOf[cell] >> c) & 1 ? links / estimate : links,
    )
    const own = levelsByCovariate(task)[c]
    const levelMatrix = ratiosByLevel(layering.links, without, own, levels, groupSizes(codes))
    return { covariate: name, scale: 'ratio', estimate, low, high, levelMatrix }
  })
}

class CellModel {
  private readonly count: number
  private readonly links: Float64Array
  /** L×K: each cell's total degree, its Σθ, and the share of its θ² that is a node with itself. */
  private readonly degrees: Float64Array
  private readonly masses: Float64Array
  private readonly selfShares: Float64Array

  constructor(
    private readonly layering: Layering,
    labels: Int32Array,
    private readonly job: Job,
  ) {
    const count = (this.count = labelCount(labels))
    const degrees = totalDegrees(layering.degrees)
    this.links = linksBetween(layering.graph, labels, count, job)
    this.degrees = cellMasses(degrees, layering, labels, count)
    this.masses = this.degrees.slice()
    const squares = cellMasses(degrees, layering, labels, count, true)
    this.selfShares = squares.map(
      (value, at) => value && Math.min(0.99, value / this.degrees[at] ** 2),
    )
  }

  /** For each covariate, the edges between levels that share it. */
  sharedLinks(levelLinks: Float64Array): number[] {
    const { layerOf, graphs } = this.layering
    return indices(Math.log2(graphs.length)).map((c) => {
      return sum(levelLinks.filter((_, cell) => (layerOf[cell] >> c) & 1)) / 2
    })
  }

  /** Fits θ and Ω for these ratios, and returns the links expected between each two levels. */
  fit(logRatios: number[]): Float64Array {
    const { count, masses, degrees, selfShares } = this
    const { layerOf, levelCount, graphs } = this.layering
    const byLayer = graphs.map((_, layer) =>
      Math.exp(sum(logRatios.map((value, c) => value * ((layer >> c) & 1)))),
    )
    const mixing = Float64Array.from(layerOf, (layer) => byLayer[layer])
    const withSelf = (at: number) => byLayer[graphs.length - 1] * masses[at] * selfShares[at]
    const product = (left: Float64Array, right: Float64Array, rows: number, columns: number) =>
      addProduct(new Float64Array(rows * columns), left, right, columns)

    for (let scaling = 0; ; scaling++) {
      this.job.tick()
      const field = product(mixing, masses, levelCount, count)
      const exposure = product(transposed(masses, count), field, count, count)
      masses.forEach((mass, at) => (exposure[(at % count) * (count + 1)] -= mass * withSelf(at)))
      const rates = this.links.map((links, at) => links && links / exposure[at])
      const selfRate = (at: number) => withSelf(at) * rates[(at % count) * (count + 1)]
      const pull = product(field, rates, levelCount, count)
      const excess = masses.map((mass, at) =>
        mass ? (mass * (pull[at] - selfRate(at))) / degrees[at] : 1,
      )

      if (scaling === MOST_SCALINGS || excess.every((value) => Math.abs(value - 1) < 1e-6)) {
        const reach = product(masses, rates, levelCount, count)
        const expected = product(reach, transposed(masses, count), levelCount, levelCount)
        for (let cell = 0; cell < expected.length; cell++) expected[cell] *= mixing[cell]
        masses.forEach(
          (mass, at) =>
            (expected[Math.floor(at / count) * (levelCount + 1)] -= mass * selfRate(at)),
        )
        return expected
      }
      // Both ends of a link are rescaled at once, so each takes a part of the step.
      excess.forEach((value, at) => (masses[at] /= value ** 0.6))
    }
  }
}

/** Observed over expected links for the largest levels of one covariate, in their own order. */
function ratiosByLevel(
  links: Float64Array,
  expected: Float64Array,
  own: Int32Array,
  levels: string[],
  sizes: number[],
): LabelledMatrix {
  const shown = indices(levels.length)
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, MOST_LEVELS_SHOWN)
    .sort((a, b) => a - b)
  const members = shown.map((z) => indices(own.length).filter((joint) => own[joint] === z))
  const total = (matrix: Float64Array, from: number[], to: number[]) =>
    sum(from.map((a) => sum(to.map((b) => matrix[a * own.length + b]))))
  const values = members.map((from) =>
    members.map((to) => {
      const exposure = total(expected, from, to)
      return exposure > 1e-9 ? total(links, from, to) / exposure : 1
    }),
  )
  return { labels: shown.map((z) => levels[z]), values }
}
