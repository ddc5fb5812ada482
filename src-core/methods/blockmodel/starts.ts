import type { Job } from '../../base/job'
import type { Random } from '../../base/random'
import { sum } from '../../base/vectors'
import type { Spectrum } from '../../linalg/eigensolver'
import { kMeans } from '../../mixture/kmeans'
import type { Columns } from '../../mixture/points'
import { firstElbow } from '../elbow'
import type { Embedded } from '../method'

const K_MEANS_STARTS = 8
export const SHOWN_DIMENSIONS = 8
/** Past this, a run keeps half as many dimensions for the views. */
const MANY_NODES = 500_000

export function clusters(columns: Columns, count: number, random: Random, job: Job): Int32Array {
  return kMeans(columns, count, K_MEANS_STARTS, random, job).labels
}

/**
 * Each point over its length, which removes degree. `softening` adds that share of the mean length
 * first, so that points near the origin, whose direction is noise, stay near it.
 */
export function directions(columns: Columns, softening = 0): Columns {
  const lengths = new Float32Array(columns[0].length)
  for (const column of columns) addSquares(lengths, column)
  for (let i = 0; i < lengths.length; i++) lengths[i] = Math.sqrt(lengths[i])
  const padding = (softening * sum(lengths)) / lengths.length + 1e-30
  return columns.map((column) => dividedBy(column, lengths, padding))
}

function addSquares(sums: Float32Array, values: Float32Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += values[i] * values[i]
}

function dividedBy(values: Float32Array, divisors: Float32Array, padding: number): Float32Array {
  const quotients = new Float32Array(values.length)
  for (let i = 0; i < values.length; i++) quotients[i] = values[i] / (divisors[i] + padding)
  return quotients
}

/** A degree-corrected spectrum as the views show it. */
export function embeddingOf({ values, vectors }: Spectrum): Embedded {
  const points = directions(
    vectors.slice(0, vectors[0].length > MANY_NODES ? 4 : SHOWN_DIMENSIONS),
    0.5,
  )
  const elbow = firstElbow(values.map(Math.abs))
  return { points, scree: { eigenvalues: values, elbow, dimension: points.length } }
}
