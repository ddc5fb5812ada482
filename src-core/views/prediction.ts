// What the paper's theory predicts for a fitted additive model. Row i of an embedding with eigenvalues
// Λ is Λ⁻¹·Σⱼ Aᵢⱼxⱼ, so its covariance is Λ⁻¹·(Σⱼ Pᵢⱼ(1 − Pᵢⱼ)·xⱼxⱼᵀ)·Λ⁻¹: the theorem's Σ_k / n.
import type { Prediction } from '../api/requests/lab'
import type { Dataset } from '../graph/dataset'
import { symmetricEigenpairs } from '../linalg/dense'
import { indices, sum } from '../linalg/vectors'
import type { Run } from '../methods/run'
import { chernoffRatio, MOST_CELLS } from '../theory/chernoff'
import { factorInRun } from './groups'

/** The 95% point of χ² with two degrees of freedom. */
const RADIUS = Math.sqrt(5.991)
const OUTLINE_POINTS = 72

/** Null unless the run fitted the additive model, unweighted, with one covariate and a few cells. */
export function predict(dataset: Dataset, run: Run): Prediction | null {
  const { beta, options, after } = run.summary
  const embedding = run.embeddings.netted
  const blocks = after.sizes.length
  if (beta === null || options.weight || options.netOut.length !== 1 || !embedding || blocks < 2) {
    return null
  }
  const factor = factorInRun(dataset, run, options.netOut[0])
  // Missing values are a last level.
  const levels = factor.levels.length + Number(factor.codes.includes(-1))
  if (blocks * levels > MOST_CELLS) return null

  const cells = run.community.map((k, node) =>
    k ? (k - 1) * levels + ((factor.codes[node] + levels) % levels) : -1,
  )
  const sizes = indices(blocks).map(() => indices(levels).map(() => 0))
  for (const cell of cells) if (cell >= 0) sizes[Math.floor(cell / levels)][cell % levels]++
  const nodes = sum(after.sizes)
  const matrix = fittedMatrix(dataset, run, sizes, beta)
  const chernoff = chernoffRatio(
    matrix,
    sizes.map((row) => row.map((size) => size / nodes)),
    beta,
  )
  const [x, y] = embedding
  return { ...chernoff, ellipses: y ? ellipses(x, y, run, cells, sizes, matrix, beta) : [] }
}

/** The densities less β's part in them, without the directions too faint for an embedding to show. */
function fittedMatrix({ graph }: Dataset, run: Run, sizes: number[][], beta: number): number[][] {
  const totals = sizes.map(sum)
  const links = totals.map(() => totals.map(() => 0))
  run.community.forEach((k, node) => {
    for (let edge = graph.offsets[node]; k && edge < graph.offsets[node + 1]; edge++) {
      const l = run.community[graph.neighbours[edge]]
      if (l) links[k - 1][l - 1]++
    }
  })
  const density = (k: number, l: number) => {
    const self = k === l ? totals[k] : 0
    const sameLevel = sum(sizes[k].map((size, z) => size * sizes[l][z])) - self
    return (links[k][l] - beta * sameLevel) / (totals[k] * totals[l] - self || 1)
  }
  const root = (k: number, l: number) => Math.sqrt(totals[k] * totals[l])
  const noise = Math.sqrt(sum(links.flat()) / sum(totals))
  const pairs = symmetricEigenpairs(totals.length, (k, l) => root(k, l) * density(k, l)).filter(
    ({ value }) => Math.abs(value) > noise / 2,
  )
  const possible = (value: number) => Math.min(1, 1 - beta, Math.max(0, -beta, value))
  return totals.map((_, k) =>
    totals.map((_, l) =>
      possible(sum(pairs.map(({ value, vector }) => value * (vector[k] * vector[l]))) / root(k, l)),
    ),
  )
}

function ellipses(
  x: Float32Array,
  y: Float32Array,
  run: Run,
  cells: Int32Array,
  sizes: number[][],
  matrix: number[][],
  beta: number,
) {
  const levels = sizes[0].length
  const moments = sizes.flat().map(() => ({ x: 0, y: 0, xx: 0, xy: 0, yy: 0 }))
  cells.forEach((cell, i) => {
    if (cell < 0) return
    const own = moments[cell]
    own.x += x[i]
    own.y += y[i]
    own.xx += x[i] * x[i]
    own.xy += x[i] * y[i]
    own.yy += y[i] * y[i]
  })
  // A coordinate's squared length is its eigenvalue's magnitude.
  const [signX, signY] = run.summary.scree.netted!.eigenvalues.map(Math.sign)
  const [first, second] = [
    signX * sum(moments.map(({ xx }) => xx)),
    signY * sum(moments.map(({ yy }) => yy)),
  ]

  return sizes.map((own, k) => {
    const variance = (cell: number) => {
      const chance = (z: number) =>
        matrix[k][Math.floor(cell / levels)] + (z === cell % levels ? beta : 0)
      return sum(own.map((size, z) => size * chance(z) * (1 - chance(z)))) / sum(own)
    }
    const weighted = (key: 'xx' | 'xy' | 'yy') =>
      sum(moments.map((moment, cell) => variance(cell) * moment[key]))
    const centre = (key: 'x' | 'y') =>
      sum(own.map((_, z) => moments[k * levels + z][key])) / sum(own)
    const across = Math.sqrt(weighted('xx')) / Math.abs(first)
    const shear = weighted('xy') / (first * second * across) || 0
    const up = Math.sqrt(Math.max(0, weighted('yy') / second ** 2 - shear ** 2))
    return indices(OUTLINE_POINTS + 1).map((step) => {
      const [u, v] = [Math.cos, Math.sin].map(
        (wave) => RADIUS * wave((2 * Math.PI * step) / OUTLINE_POINTS),
      )
      return [centre('x') + across * u, centre('y') + shear * u + up * v]
    })
  })
}
