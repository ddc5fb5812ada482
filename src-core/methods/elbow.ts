import { meanAndVariance } from '../mixture/points'

/**
 * How many values lie before the first elbow (Zhu and Ghodsi, 2006). The profile likelihood of two
 * Gaussian groups with one variance is highest at the split with the least squared error.
 */
export function firstElbow(falling: number[]): number {
  const squaredError = (values: number[]) => values.length * meanAndVariance(values).variance
  let best = { elbow: 1, error: Infinity }
  for (let elbow = 1; elbow < falling.length; elbow++) {
    const error = squaredError(falling.slice(0, elbow)) + squaredError(falling.slice(elbow))
    if (error < best.error) best = { elbow, error }
  }
  return best.elbow
}
