// What the paper's theory predicts for a fitted additive model.
import type { Run } from '../analysis/run'
import { indices, sum } from '../base/vectors'
import type { Dataset } from '../graph/dataset'
import { symmetricEigenpairs } from '../linalg/dense'
import { chernoffRatio, MOST_CELLS } from '../theory/chernoff'
import type { ChernoffResult } from '../theory/lab'
import { predictedEllipses } from './ellipses'
import { factorInRun } from './groups'

export interface Prediction extends ChernoffResult {
  /** For each community, an outline that should hold 95% of it in the first two netted dimensions. */
  ellipses: number[][][]
}

/** Null unless the run fitted the additive model, unweighted, with one covariate and a few cells. */
export function predict(dataset: Dataset, run: Run): Prediction | null {
  const { beta, options, after } = run.summary
  const embedding = run.embeddings.netted
  const blocks = after.sizes.length
  if (
    beta === null ||
    options.weight ||
    options.directed ||
    options.netOut.length !== 1 ||
    !embedding ||
    blocks < 2
  ) {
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
  const shares = sizes.map((row) => row.map((size) => size / nodes))
  const { eigenvalues } = run.summary.scree.netted!
  const model = { cells, sizes, matrix, beta }
  return {
    ...chernoffRatio(matrix, shares, beta),
    ellipses: embedding.length > 1 ? predictedEllipses(embedding, eigenvalues, model) : [],
  }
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
