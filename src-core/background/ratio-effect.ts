// The ratios Γ_c in rate = θᵢθⱼ·Ω[k, l]·Π_c Γ_c^1{covariate c is shared}, given the communities.
// At the maximum θ is proportional to degree within each (community, level) cell, so the model is a
// log-linear one over cells, fitted by iterative proportional scaling. The degrees themselves will
// not do for θ: a node of a large level has a high degree because of Γ.
import { Matrix, pseudoInverse } from 'ml-matrix'
import type { Job } from '../base/job'
import { groupSizes, labelCount } from '../base/labels'
import { Z_95, type Effect, type LabelledMatrix } from '../base/results'
import { indices, sum } from '../base/vectors'
import { product, transposed } from '../linalg/small'
import { affordable, cellExposures } from './cells'
import { cellSums, linksBetween } from './expected'
import type { Layering } from './layering'
import { errorsOverNodes } from './node-errors'

const MOST_LEVELS_SHOWN = 40
const MOST_STEPS = 30
const MOST_SCALINGS = 60
/** The step in log Γ by which the curvature of the profile likelihood is measured. */
const NUDGE = 0.05

export function ratioEffects(layering: Layering, communities: Int32Array, job: Job): Effect[] {
  const { covariates, codes: joint, levelCount, layerOf } = layering
  if (covariates.length === 0) return []
  const labels = affordable(communities, levelCount)
  const count = labelCount(labels)
  const model = new CellModel(layering, labels, job)
  const total = sum(layering.links) / 2
  // Half a link is added within levels and half between, so that Γ is finite when either has none.
  const observed = model
    .sharedLinks(layering.links)
    .map((links) => ((links + 0.5) * total) / (total + 1))

  const fitAt = (logRatios: number[]) => {
    const nudged = logRatios.map((_, c) =>
      model.fit(logRatios.map((value, d) => value + NUDGE * Number(c === d))),
    )
    const fitted = model.fit(logRatios)
    const shared = model.sharedLinks(fitted.expected)
    const information = nudged.map(({ expected }) =>
      model.sharedLinks(expected).map((links, d) => (links - shared[d]) / NUDGE),
    )
    const covariance = pseudoInverse(new Matrix(information), 1e-6)
    const score = Matrix.columnVector(observed.map((links, c) => links - shared[c]))
    return { logRatios, fitted, nudged, covariance, move: covariance.mmul(score).getColumn(0) }
  }
  let fit = fitAt(covariates.map(() => 0))
  for (let step = 0; step < MOST_STEPS; step++) {
    const { logRatios, move, covariance } = fit
    if (move.every((value, c) => value ** 2 <= 1e-3 * Math.abs(covariance.get(c, c)))) break
    fit = fitAt(logRatios.map((value, c) => value + Math.max(-1.5, Math.min(1.5, move[c]))))
  }

  // A link's score is d log rate / d log Γ, with θ and Ω refitted as Γ moves.
  const { logRatios, fitted, nudged, covariance } = fit
  const scores = nudged.map((moved, c) => {
    const slopes = (part: 'masses' | 'rates') =>
      fitted[part].map((value, at) => value && Math.log(moved[part][at] / value) / NUDGE)
    const [ofMass, ofRate] = [slopes('masses'), slopes('rates')]
    return (i: number, j: number) =>
      ((layerOf[joint[i] * levelCount + joint[j]] >> c) & 1) +
      ofMass[labels[j] * levelCount + joint[j]] +
      ofRate[labels[j] * count + labels[i]]
  })
  const errors = errorsOverNodes(
    layering,
    labels,
    { scores, covariance, exposures: layering.degrees },
    job,
  )

  return covariates.flatMap(({ name, levels, codes }, c) => {
    const margin = Z_95 * errors[c]
    // A wider interval says only that the communities leave nothing to compare.
    if (!(margin > 0 && margin < 10)) return []
    const [estimate, low, high] = [0, -margin, margin].map((offset) =>
      Math.exp(logRatios[c] + offset),
    )
    const without = fitted.expected.map((links, cell) =>
      (layerOf[cell] >> c) & 1 ? links / estimate : links,
    )
    const own = layering.ownLevels[c]
    const levelMatrix = ratiosByLevel(layering.links, without, own, levels, groupSizes(codes))
    return { covariate: name, scale: 'ratio', estimate, low, high, levelMatrix }
  })
}

class CellModel {
  private readonly count: number
  private readonly links: Float64Array
  /** K×L: each cell's total degree, its mass Σθ, and Σθ² / (Σθ)². */
  private readonly degrees: Float64Array
  private readonly masses: Float64Array
  private readonly selfShares: Float64Array

  constructor(
    private readonly layering: Layering,
    labels: Int32Array,
    private readonly job: Job,
  ) {
    const count = (this.count = labelCount(labels))
    const { degrees } = layering
    const overCells = (values: Float32Array) => cellSums(values, labels, count, layering)
    this.links = linksBetween(layering.graph, labels, count, job)
    this.degrees = overCells(degrees)
    this.masses = this.degrees.slice()
    const squares = overCells(degrees.map((degree) => degree * degree))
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

  /** Fits θ, and Ω by columns, for these ratios. Gives the links then expected between each two levels too. */
  fit(logRatios: number[]) {
    const { count, masses, degrees, selfShares } = this
    const { layerOf, levelCount, graphs } = this.layering
    const byLayer = graphs.map((_, layer) =>
      Math.exp(sum(logRatios.map((value, c) => value * ((layer >> c) & 1)))),
    )
    const mixing = Float64Array.from(layerOf, (layer) => byLayer[layer])

    for (let scaling = 0; ; scaling++) {
      this.job.tick()
      const self = masses.map((mass, cell) => byLayer[graphs.length - 1] * mass * selfShares[cell])
      const { between, reachAt } = cellExposures(masses, mixing, self, levelCount)
      const rates = transposed(
        this.links.map((links, at) => links && links / between[at]),
        count,
      )
      const excess = reachAt(rates).map((reach, cell) =>
        masses[cell] ? (masses[cell] * reach) / degrees[cell] : 1,
      )

      if (scaling === MOST_SCALINGS || excess.every((value) => Math.abs(value - 1) < 1e-6)) {
        const toward = transposed(product(rates, masses, levelCount), levelCount)
        const expected = product(toward, masses, levelCount).map((total, at) => total * mixing[at])
        masses.forEach((mass, cell) => {
          const own = self[cell] * rates[Math.floor(cell / levelCount) * (count + 1)]
          expected[(cell % levelCount) * (levelCount + 1)] -= mass * own
        })
        return { expected, masses: masses.slice(), rates }
      }
      // Both ends of a link are rescaled at once, so a whole step would overshoot.
      excess.forEach((value, at) => (masses[at] /= value ** 0.6))
    }
  }
}

/** Observed over expected links for the largest levels of one covariate, in their own order. */
export function ratiosByLevel(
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
