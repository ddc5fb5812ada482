// The paper's Section IV. Block k has position ν_k, with ν_k·I·ν_l = B[k, l], and share π_k. Its rows
// of the embedding tend to a Gaussian about ν_k with covariance Σ_k / n (Rubin-Delanchy et al.):
//
//   Δ = Σ_l π_l ν_l ν_lᵀ,   Γ_k = Σ_l π_l B[k, l](1 − B[k, l]) ν_l ν_lᵀ,   Σ_k = I Δ⁻¹ Γ_k Δ⁻¹ I.
import { usageError } from '../base/errors'
import { sum } from '../base/vectors'
import { packedIndex, symmetricEigenpairs, whitener } from '../linalg/dense'
import type { ChernoffResult, ModelSettings } from './lab'
import { blockMatrixOf, cellShares, requireProbability } from './models'

export interface Gaussian {
  mean: Float64Array
  /** The lower triangle, packed by rows. */
  covariance: Float64Array
}

/** Eigenvalues this small beside the largest are a rank deficiency, and give no coordinate. */
const NEGLIGIBLE = 1e-12
/** A link that is certain has no variance; this keeps its information finite. */
const LEAST_VARIANCE = 1e-12
export const MOST_CELLS = 120

/** In the coordinates of the embedding itself, where Δ is diagonal. */
export function limitingGaussians(matrix: number[][], shares: number[]): Gaussian[] {
  const pairs = symmetricEigenpairs(
    matrix.length,
    (k, l) => Math.sqrt(shares[k] * shares[l]) * matrix[k][l],
  )
  const largest = Math.max(...pairs.map(({ value }) => Math.abs(value)))
  const kept = pairs
    .filter(({ value }) => Math.abs(value) > NEGLIGIBLE * largest)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
  const means = shares.map((share, k) =>
    Float64Array.from(kept, ({ value, vector }) => vector[k] * Math.sqrt(Math.abs(value) / share)),
  )

  return means.map((mean, k) => {
    const covariance = new Float64Array(packedIndex(kept.length, 0))
    means.forEach((other, l) => {
      const weight = shares[l] * Math.max(LEAST_VARIANCE, matrix[k][l] * (1 - matrix[k][l]))
      for (let a = 0, at = 0; a < kept.length; a++) {
        for (let b = 0; b <= a; b++) {
          covariance[at++] += (weight * other[a] * other[b]) / (kept[a].value * kept[b].value)
        }
      }
    })
    return { mean, covariance }
  })
}

/** For Σ(t) = t·Σ₁ + (1 − t)·Σ₂: t(1 − t)·δᵀΣ(t)⁻¹δ, and log |Σ(t)|. */
function blend(first: Gaussian, second: Gaussian, t: number) {
  const { length } = first.mean
  const covariance = first.covariance.map(
    (value, at) => t * value + (1 - t) * second.covariance[at],
  )
  const white = whitener(covariance, new Float64Array(length).fill(1e-300))
  let [squares, logDeterminant] = [0, 0]
  for (let a = 0, at = 0; a < length; a++) {
    let coordinate = 0
    for (let b = 0; b <= a; b++) coordinate += white[at++] * (first.mean[b] - second.mean[b])
    squares += coordinate * coordinate
    logDeterminant -= 2 * Math.log(white[at - 1])
  }
  return { separation: t * (1 - t) * squares, logDeterminant }
}

/** The maximum of a concave function on (0, 1), by golden sections. */
function supremum(concave: (t: number) => number): number {
  const golden = (Math.sqrt(5) - 1) / 2
  let [outer, inner, other] = [0, golden, 1]
  let best = concave(inner)
  // `inner` is the best point so far, and `outer` the farther end of its bracket.
  while (Math.abs(outer - other) > 1e-4) {
    const t = inner + (1 - golden) * (outer - inner)
    const value = concave(t)
    if (value > best) [other, inner, best] = [inner, t, value]
    else [outer, other] = [other, t]
  }
  return best
}

export function chernoffInformation(first: Gaussian, second: Gaussian): number {
  const [one, two] = [1, 0].map((t) => blend(first, second, t).logDeterminant)
  return supremum((t) => {
    const { separation, logDeterminant } = blend(first, second, t)
    return (separation + logDeterminant - t * one - (1 - t) * two) / 2
  })
}

/** The paper's ρ*: for large n, the Chernoff information of the least distinct two blocks is n·ρ* / 2. */
export function leastSeparation(matrix: number[][], shares: number[]): number {
  const blocks = limitingGaussians(matrix, shares)
  const pairs = blocks.flatMap((a, k) =>
    blocks.slice(0, k).map((b) => ({ a, b, midway: blend(a, b, 0.5).separation })),
  )
  let least = Infinity
  for (const { a, b, midway } of pairs.sort((x, y) => x.midway - y.midway)) {
    // A supremum is at least its value at t = ½, so no later pair can be less.
    if (midway >= least * (1 - 1e-9)) break
    const best = supremum((t) => blend(a, b, t).separation)
    least = Math.min(least, Math.max(midway, best))
  }
  return least < 1e-20 ? 0 : least
}

/** `shares[k][z]` is block k's share of all nodes at level z. */
export function chernoffRatio(
  blockMatrix: number[][],
  shares: number[][],
  beta: number,
): ChernoffResult {
  const cells = shares.flatMap((row, block) =>
    row.flatMap((share, level) => (share > 0 ? { block, level, share } : [])),
  )
  if (blockMatrix.length < 2 || cells.length > MOST_CELLS) {
    throw usageError(
      `The ratio needs two blocks or more, and at most ${MOST_CELLS} blocks times levels.`,
      'Change their numbers.',
    )
  }
  const named = (k: number, l: number) => `block ${k + 1} and block ${l + 1}`
  const plain = blockMatrix.map((row, k) =>
    row.map((value, l) => requireProbability(value, named(k, l))),
  )
  const withCovariate = cells.map((u) =>
    cells.map((v) => {
      const value = plain[u.block][v.block]
      return u.level === v.level
        ? requireProbability(value + beta, `${named(u.block, v.block)} at one level`)
        : value
    }),
  )
  const shareOfCells = cells.map(({ share }) => share)
  const before = leastSeparation(withCovariate, shareOfCells)
  const after = leastSeparation(plain, shares.map(sum))
  return { before, after, ratio: after > 0 ? before / after : null }
}

export function chernoffOf(settings: ModelSettings): ChernoffResult {
  const matrix = blockMatrixOf(settings)
  return chernoffRatio(matrix, cellShares(settings, matrix.length), settings.beta)
}
