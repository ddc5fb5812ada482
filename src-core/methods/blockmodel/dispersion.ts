// Pearson's statistic over its degrees of freedom: near 1 when counts vary by chance alone.
import { groupSizes } from '../../base/labels'
import { sumsByCode } from '../../base/vectors'

function judged(squares: number, groups: Int32Array) {
  const freedom = Math.max(1, groups.length - groupSizes(groups).filter((size) => size > 0).length)
  const dispersion = squares / freedom
  return { dispersion, even: dispersion < 1.05 + 3 * Math.sqrt(2 / freedom) }
}

/** Of Poisson counts about their group's mean. */
export function spreadWithin(counts: Float32Array, groups: Int32Array) {
  const sizes = groupSizes(groups)
  const means = sumsByCode(counts, groups, sizes.length).map((total, g) => total / sizes[g])
  let squares = 0
  for (let i = 0; i < counts.length; i++) {
    squares += (counts[i] - means[groups[i]]) ** 2 / means[groups[i]]
  }
  return { means, ...judged(squares, groups) }
}

/** Of binomial counts about their group's share. */
export function shareSpreadWithin(counts: Float32Array, trials: Float32Array, groups: Int32Array) {
  const groupCount = groupSizes(groups).length
  const totals = sumsByCode(trials, groups, groupCount)
  const shares = sumsByCode(counts, groups, groupCount).map((count, g) => count / totals[g])
  let squares = 0
  for (let i = 0; i < counts.length; i++) {
    const share = shares[groups[i]]
    const variance = trials[i] * share * (1 - share)
    if (variance > 1e-9) squares += (counts[i] - trials[i] * share) ** 2 / variance
  }
  return judged(squares, groups)
}
