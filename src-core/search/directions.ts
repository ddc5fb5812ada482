import { sum } from '../base/vectors'
import type { Columns } from '../mixture/points'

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
