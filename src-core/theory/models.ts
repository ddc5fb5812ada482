// From the Lab's settings to block matrices and sizes.
import { usageError } from '../base/errors'
import { indices, sum } from '../base/vectors'
import type { ModelSettings } from './lab'

/** Of the generalised random dot product graph: the last `negative` coordinates subtract. */
export function indefiniteProduct(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  negative: number,
): number {
  let product = 0
  for (let c = 0; c < x.length; c++) product += (c < x.length - negative ? 1 : -1) * x[c] * y[c]
  return product
}

export function latentCentres({ positions, negative }: ModelSettings): number[][] {
  if (positions?.every((row) => row.length === positions[0].length && row.length > negative)) {
    return positions
  }
  throw usageError(
    'Latent positions need rows of one length, with at least one positive coordinate.',
    'Give a row for each block, as in 0.6,0.2;0.3,0.5.',
  )
}

const isSymmetric = (matrix: number[][]) =>
  matrix.every((row) => row.length === matrix.length) &&
  matrix.every((row, k) => row.every((value, l) => value === matrix[l][k]))

/** Without β. For latent positions, that of their centres. */
export function blockMatrixOf(settings: ModelSettings): number[][] {
  const { model, p, q, a, b, communities, matrix, negative } = settings
  if (model === 'rank-one') return [p, q].map((x) => [p * x, q * x])
  if (model === 'homogeneous') {
    return indices(communities).map((k) => indices(communities).map((l) => (k === l ? a : b)))
  }
  if (model === 'latent') {
    const centres = latentCentres(settings)
    return centres.map((x) => centres.map((y) => indefiniteProduct(x, y, negative)))
  }
  if (matrix && isSymmetric(matrix)) return matrix
  throw usageError(
    'A custom model needs a square, symmetric block matrix.',
    'Give a row for each block, as in 0.3,0.1;0.1,0.2.',
  )
}

/** Shares that add up to 1. */
function sharesOf(relative: number[] | undefined, count: number, what: string): number[] {
  if (!relative) return indices(count).map(() => 1 / count)
  if (relative.length === count) return relative.map((size) => size / sum(relative))
  throw usageError(
    `There are ${count} ${what} but ${relative.length} proportions.`,
    'Give one for each, or none.',
  )
}

/** Each block's share of the nodes at each level; the two are independent. */
export function cellShares(settings: ModelSettings, blocks: number): number[][] {
  const levels = sharesOf(settings.levelProportions, settings.levels, 'levels')
  return sharesOf(settings.proportions, blocks, 'blocks').map((block) =>
    levels.map((level) => block * level),
  )
}

export function requireProbability(value: number, between: string): number {
  // 0.9 + 0.1 may come to a hair over 1.
  if (value >= -1e-12 && value <= 1 + 1e-12) return Math.min(1, Math.max(0, value))
  throw usageError(
    `The probability of a link between ${between} is ${Number(value?.toPrecision(12))}.`,
    'Change the model so that every probability, with β added, lies between 0 and 1.',
  )
}
