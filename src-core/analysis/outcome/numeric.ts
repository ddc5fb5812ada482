// A numeric outcome, under the model y = level effect + community effect + noise.
import type { Job } from '../../base/job'
import { meanAndVariance } from '../../mixture/points'
import type { NumericCommunity } from './result'
import type { Strata } from './strata'

const MOST_ITERATIONS = 200

const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, x, i) => sum + x * b[i], 0)

export function numericOutcome(column: Float64Array, strata: Strata, job: Job) {
  const { nodes, labels, sizes } = strata
  const values = new Float64Array(nodes.length)
  for (let at = 0; at < nodes.length; at++) values[at] = column[nodes[at]]
  job.tick()
  const residuals = strata.centred(values)
  const totals = strata.sumByCommunity(residuals)
  const effects = communityEffects(totals, strata, job)
  const { mean } = meanAndVariance(values)
  const meanEffect = dot(effects, Float64Array.from(sizes)) / nodes.length

  const groups = sizes.map((size) => new Float64Array(size))
  const filled = new Uint32Array(sizes.length)
  for (let at = 0; at < labels.length; at++) groups[labels[at]][filled[labels[at]]++] = values[at]
  const communities = strata.communities.map((k): NumericCommunity => {
    job.tick()
    return {
      community: k + 1,
      ...describe(groups[k]),
      adjustedMean: mean + effects[k] - meanEffect,
    }
  })
  const explained = dot(effects, totals) / (dot(residuals, residuals) || 1)
  return {
    /** The squares between communities, of the outcome less its level's mean. */
    statistic: (shuffled: Int32Array) =>
      strata
        .sumByCommunity(residuals, shuffled)
        .reduce((sum, total, k) => sum + (total * total) / (sizes[k] || 1), 0),
    summary: {
      kind: 'numeric' as const,
      effectSize: { name: 'partial η²', value: Math.min(1, explained) },
      mean,
      communities,
    },
  }
}

/**
 * Least squares by conjugate gradients on CᵀMC·b = CᵀMy, C being the communities' indicators and M
 * centring within levels. The sizes precondition it, and no community-by-level table is formed.
 */
function communityEffects(totals: Float64Array, strata: Strata, job: Job): Float64Array {
  const perNode = (sums: Float64Array) => sums.map((sum, k) => sum / (strata.sizes[k] || 1))
  const spread = new Float64Array(strata.labels.length)
  const effects = new Float64Array(totals.length)
  const rest = totals.slice()
  let direction = perNode(rest)
  let error = dot(rest, direction)
  const tolerance = 1e-14 * error
  for (let iteration = 0; iteration < MOST_ITERATIONS && error > tolerance; iteration++) {
    job.tick()
    for (let at = 0; at < spread.length; at++) spread[at] = direction[strata.labels[at]]
    const product = strata.sumByCommunity(strata.centred(spread))
    const curvature = dot(direction, product)
    if (!(curvature > 1e-12 * error)) break
    for (let k = 0; k < effects.length; k++) {
      effects[k] += (error / curvature) * direction[k]
      rest[k] -= (error / curvature) * product[k]
    }
    const scaled = perNode(rest)
    const ratio = dot(rest, scaled) / error
    direction = direction.map((old, k) => scaled[k] + ratio * old)
    error *= ratio
  }
  return effects
}

function describe(values: Float64Array): Omit<NumericCommunity, 'community' | 'adjustedMean'> {
  const n = values.sort().length
  const { mean, variance } = meanAndVariance(values)
  const quantile = (share: number) => {
    const rank = share * (n - 1)
    const below = values[Math.floor(rank)]
    return below + (rank % 1) * (values[Math.ceil(rank)] - below)
  }
  return {
    n,
    mean,
    sd: n > 1 ? Math.sqrt((variance * n) / (n - 1)) : null,
    min: values[0],
    quartiles: [quantile(0.25), quantile(0.5), quantile(0.75)],
    max: values[n - 1],
  }
}
