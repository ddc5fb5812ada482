// β in P = B[k, l] + Σ_c β_c·1{covariate c is shared}, given the communities, by Fisher scoring.
import { Matrix, pseudoInverse } from 'ml-matrix'
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import { Z_95, type Effect } from '../base/results'
import { indices, sum } from '../base/vectors'
import { affordable } from './cells'
import { tally } from './expected'
import type { Layering } from './layering'
import { errorsOverNodes } from './node-errors'

const ITERATIONS = 25

/** The pairs of one layer between two communities. */
interface Cell {
  pairs: number
  density: number
  /** 1 for each covariate that the layer shares. */
  shared: number[]
  fitted: number
  layer: number
  between: [number, number]
}

export function additiveEffects(layering: Layering, communities: Int32Array, job: Job): Effect[] {
  const { covariates, graph, unit, codes, levelCount, layerOf } = layering
  if (covariates.length === 0) return []
  const labels = affordable(communities)
  const count = labelCount(labels)
  const blocks = cellsByBlock(layering, labels, job)
  // A density p has the precision pairs / p(1 − p), or pairs / p with weights. Both p and 1 − p are
  // kept above ½ / (pairs + 1), so that it is finite in an empty or a full cell.
  const precision = ({ pairs, fitted }: Cell) => {
    const bounded = (value: number) => Math.max(value, 0.5 / (pairs + 1))
    return pairs / (bounded(fitted) * (graph.weights ? 1 : bounded(1 - fitted)))
  }

  let rows: ReturnType<typeof centre> = []
  let beta = covariates.map(() => 0)
  let covariance = Matrix.zeros(beta.length, beta.length)
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    // Weighted least squares, with each block's own mean taken out in place of B.
    rows = blocks.flatMap((cells) => centre(cells, cells.map(precision)))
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

  const scores = covariates.map((_, c) => {
    const table = layering.graphs.map(() => new Float64Array(count * count))
    for (const { cell, weight, x } of rows) {
      const [k, l] = cell.between
      table[cell.layer][k * count + l] = table[cell.layer][l * count + k] =
        (weight / cell.pairs) * x[c]
    }
    return (i: number, j: number) =>
      table[layerOf[codes[i] * levelCount + codes[j]]][labels[i] * count + labels[j]]
  })
  const exposures = new Float32Array(labels.length).fill(1)
  const errors = errorsOverNodes(layering, labels, { scores, covariance, exposures }, job)

  return covariates.flatMap(({ name }, c) => {
    const margin = Z_95 * errors[c]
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

function cellsByBlock(layering: Layering, labels: Int32Array, job: Job) {
  const count = labelCount(labels)
  const ones = new Float32Array(labels.length).fill(1)
  // Against a background of one link for every pair, the expected links are the pairs.
  const tallies = layering.graphs.map((links, c) => {
    const mixing = Float64Array.from(layering.layerOf, (layer) => Number(layer === c))
    const layers = [{ links, near: ones, far: ones, mixing }]
    return tally({ ...layering, layers }, labels, count, job)
  })
  return indices(count).flatMap((k) =>
    indices(k + 1).map((l) =>
      tallies.flatMap(({ links, expected }, layer): Cell[] => {
        const at = k * count + l
        if (expected[at] < 0.5) return []
        const density = links[at] / expected[at]
        const shared = layering.covariates.map((_, c) => (layer >> c) & 1)
        const pairs = expected[at] / (k === l ? 2 : 1)
        return [{ pairs, density, shared, fitted: density, layer, between: [k, l] }]
      }),
    ),
  )
}
