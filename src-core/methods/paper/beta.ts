// Step 2 of the paper's Algorithm 2. If blocks ℓ and ℓ′ are one community, and block k shares its
// level with ℓ but not with ℓ′, then B̂_Z[k, ℓ] − B̂_Z[k, ℓ′] estimates β.

export interface BlockEvidence {
  matrix: number[][]
  /** The community of each block. */
  community: Int32Array
  /** `shares[k][z]` is the fraction of block k's nodes at level z; all zero for an empty block. */
  shares: number[][]
}

export function levelShares(
  blocks: Int32Array,
  blockCount: number,
  codes: Int32Array,
  levelCount: number,
): number[][] {
  const counts = Array.from({ length: blockCount }, () => new Array<number>(levelCount).fill(0))
  for (let i = 0; i < blocks.length; i++) counts[blocks[i]][codes[i]]++
  return counts.map((row) => {
    const size = row.reduce((sum, count) => sum + count, 0)
    return row.map((count) => count / (size || 1))
  })
}

/** Step 2a: each block counts as wholly its commonest level. Null when no blocks pair up. */
export function simpleAverage(evidence: BlockEvidence): number | null {
  const shares = evidence.shares.map((row) => {
    const mode = row.indexOf(Math.max(...row))
    return row.map((share, z) => Number(z === mode && share > 0))
  })
  return weightedAverage({ ...evidence, shares })
}

/**
 * Step 2b: each triple is weighted by the chance Σ_z f_kz·f_ℓz·(1 − f_ℓ′z) that it is such a pair.
 * The paper divides by K̂·|W|, which returns β/4 on an exact four-block matrix; we divide by the
 * sum of the weights. Null when every weight is zero.
 */
export function weightedAverage({ matrix, community, shares }: BlockEvidence): number | null {
  const blocks = [...matrix.keys()]
  let [sum, total] = [0, 0]
  for (const same of blocks) {
    const alike = blocks.filter((other) => community[other] === community[same])
    shares[same].forEach((share, z) => {
      if (share === 0) return
      for (const k of blocks) {
        if (shares[k][z] === 0) continue
        for (const other of alike) {
          const weight = shares[k][z] * share * (1 - shares[other][z])
          sum += weight * (matrix[k][same] - matrix[k][other])
          total += weight
        }
      }
    })
  }
  return total > 0 ? sum / total : null
}
