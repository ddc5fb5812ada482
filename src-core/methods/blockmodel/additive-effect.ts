// β in P = B[k, l] + Σ_c β_c·1{covariate c is shared}, given the communities, by Fisher scoring.
import { Matrix, pseudoInverse } from 'ml-matrix'
import type { Job } from '../../base/job'
import { labelCount } from '../../base/labels'
import { Z_95, type Effect } from '../../base/results'
import { indices, sum } from '../../base/vectors'
import type { Task } from '../method'
import type { Background } from './background'
import { tallyLayers } from './tally'

const ITERATIONS = 25

/** The pairs of one layer between two communities. */
interface Cell {
  pairs: number
  density: number
  /** 1 for each covariate that the layer shares. */
  shared: number[]
  fitted: number
}

export function additiveEffects(
  background: Background,
  labels: Int32Array,
  task: Task,
  job: Job,
): Effect[] {
  const { covariates } = task
  const { graph, unit } = background.layering
  const blocks = cellsByBlock(background, labels, covariates.length, job)
  // Half a link, or half an absent one, keeps an empty or full cell from having infinite weight.
  const precision = ({ pairs, fitted }: Cell) => {
    const bounded = (value: number) => Math.max(value, 0.5 / (pairs + 1))
    return pairs / (bounded(fitted) * (graph.weights ? 1 : bounded(1 - fitted)))
  }

  let beta = covariates.map(() => 0)
  let covariance = Matrix.zeros(beta.length, beta.length)
  for (let iteration = 0; iteration < ITERATIONS && beta.length > 0; iteration++) {
    // Weighted least squares, with each block's own mean taken out in place of B.
    const centred = blocks.map((cells) => centre(cells, cells.map(precision)))
    const rows = centred.flat()
    const moment = (value: (row: (typeof rows)[number]) => number) =>
      sum(rows.map((row) => row.weight * value(row)))
    covariance = pseudoInverse(
      new Matrix(beta.map((_, a) => beta.map((_, b) => moment(({ x }) => x[a] * x[b])))),
    )
    const score = Matrix.columnVector(beta.map((_, a) => moment(({ x, y }) => x[a] * y)))
    beta = covariance.mmul(score).getColumn(0)
    for (const { cell, x, y } of rows) {
      const fitted = cell.density - y + sum(x.map((value, a) => value * beta[a]))
      cell.fitted = (cell.fitted + fitted) / 2
    }
  }

  return covariates.flatMap(({ name }, c) => {
    const margin = Z_95 * Math.sqrt(covariance.get(c, c))
    if (!(margin > 0)) return []
    const [estimate, low, high] = [0, -margin, margin].map((offset) => unit * (beta[c] + offset))
    return { covariate: name, scale: 'difference', estimate, low, high, levelMatrix: null }
  })
}

function centre(cells: Cell[], weights: number[]) {
  const mean = (value: (cell: Cell) => number) =>
    sum(cells.map((cell, i) => weights[i] * (value(cell) - value(cells[0])))) / sum(weights) +
    value(cells[0])
  return cells.map((cell, i) => ({
    cell,
    weight: weights[i],
    x: cell.shared.map((value, c) => value - mean(({ shared }) => shared[c])),
    y: cell.density - mean(({ density }) => density),
  }))
}

function cellsByBlock(
  { layering, layers }: Background,
  labels: Int32Array,
  covariates: number,
  job: Job,
) {
  const count = labelCount(labels)
  // Against a background of one link for every pair, the expected links are the pairs.
  const everyPair = layers.map(({ theta }, c) => {
    return { theta, mixing: Float64Array.from(layering.layerOf, (layer) => Number(layer === c)) }
  })
  const tallies = tallyLayers({ name: 'levels', layering, layers: everyPair }, labels, count, job)
  return indices(count).flatMap((k) =>
    indices(k + 1).map((l) =>
      tallies.flatMap(({ links, expected }, layer): Cell[] => {
        const at = k * count + l
        if (expected[at] < 0.5) return []
        const density = links[at] / expected[at]
        const shared = indices(covariates).map((c) => (layer >> c) & 1)
        return [{ pairs: expected[at] / (k === l ? 2 : 1), density, shared, fitted: density }]
      }),
    ),
  )
}
