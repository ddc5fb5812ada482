// The values that are commoner in a community than its mix of the covariate predicts.
//
// A stratum z is a joint level of what was netted out, with N_z nodes, a share p_z of which have the
// value. Were communities dealt at random within strata, one with n_z nodes in each would hold
//   E = Σ n_z p_z,  with variance  V = Σ n_z p_z (1 − p_z) (N_z − n_z) / (N_z − 1).
// The count is a sum of hypergeometrics, and so of independent trials, which lets Hoeffding's and
// Bennett's inequalities bound its tail. A trait must pass that bound corrected for every community
// and value tried, so that columns of noise give any trait at all less than once in twenty runs.
import { labelCount, meet, membersOf, groupSizes } from '../base/labels'
import type { Factor } from '../graph/dataset'

export interface Trait {
  column: string
  level: string
  /** Of the community's nodes. */
  share: number
  expectedShare: number
}

const FALSE_ALARMS = 0.05
/** In a large community, differences too slight to describe it still beat chance. */
const LEAST = { share: 0.1, excess: 0.08, oddsRatio: 2 }

const odds = (share: number) => share / (1 - share)

/** Of a share from the expected one (Kullback and Leibler). It ranks traits, whatever the size. */
const divergence = ({ share: p, expectedShare: q }: Trait) =>
  p * Math.log(p / q) + (p < 1 ? (1 - p) * Math.log((1 - p) / (1 - q)) : 0)

/** −log of a bound on the chance of a count as high. */
function surprise(trait: Trait, size: number, variance: number): number {
  const excess = size * (trait.share - trait.expectedShare)
  const bennett = (variance + excess) * Math.log1p(excess / variance) - excess
  return Math.max(size * divergence(trait), variance > 0 ? bennett : 0)
}

const isMarked = ({ share, expectedShare }: Trait) =>
  share - expectedShare >= LEAST.excess && odds(share) >= LEAST.oddsRatio * odds(expectedShare)

/** For each community, the most telling first. All arrays cover the same nodes, with labels from 0. */
export function findTraits(labels: Int32Array, strata: Int32Array, factors: Factor[]): Trait[][] {
  const communities = grouped(labels)
  const strataSizes = groupSizes(strata)
  const cells = meet(labels, strata)
  const cellSizes = groupSizes(cells)
  const tried = communities.length * factors.reduce((sum, { levels }) => sum + levels.length, 0)
  const needed = Math.log(tried / FALSE_ALARMS)
  const traits = communities.map((): Trait[] => [])
  const holdersIn = new Uint32Array(strataSizes.length)

  /** E and V above, for the value whose holders are tallied in `holdersIn`. */
  function moments(members: Uint32Array) {
    let [mean, variance] = [0, 0]
    for (const i of members) {
      const size = strataSizes[strata[i]]
      const p = holdersIn[strata[i]] / size
      mean += p
      if (size > 1) variance += (p * (1 - p) * (size - cellSizes[cells[i]])) / (size - 1)
    }
    return { mean, variance }
  }

  for (const { name, levels, codes } of factors) {
    const holders = grouped(codes)
    for (const [level, candidates] of commonLevels(communities, codes)) {
      for (const i of holders[level]) holdersIn[strata[i]]++
      for (const { k, share } of candidates) {
        const size = communities[k].length
        const { mean, variance } = moments(communities[k])
        const trait = { column: name, level: levels[level], share, expectedShare: mean / size }
        if (isMarked(trait) && surprise(trait, size, variance) > needed) traits[k].push(trait)
      }
      for (const i of holders[level]) holdersIn[strata[i]] = 0
    }
  }
  return traits.map((own) => own.sort((a, b) => divergence(b) - divergence(a)))
}

function grouped(labels: Int32Array): Uint32Array[] {
  const { starts, members } = membersOf(labels)
  return Array.from({ length: starts.length - 1 }, (_, g) =>
    members.subarray(starts[g], starts[g + 1]),
  )
}

/** By level, the communities that it is common in. Each has ten at most, which keeps the work linear. */
function commonLevels(communities: Uint32Array[], codes: Int32Array) {
  const found = new Map<number, { k: number; share: number }[]>()
  const counts = new Uint32Array(labelCount(codes))
  communities.forEach((members, k) => {
    for (const i of members) if (codes[i] >= 0) counts[codes[i]]++
    for (const i of members) {
      const level = codes[i]
      if (level < 0) continue
      const share = counts[level] / members.length
      counts[level] = 0
      if (share < LEAST.share) continue
      if (!found.has(level)) found.set(level, [])
      found.get(level)!.push({ k, share })
    }
  })
  return found
}
