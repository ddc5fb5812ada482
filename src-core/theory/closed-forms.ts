// The paper's closed forms, for a binary covariate and equal cells.

const variance = (chance: number) => chance * (1 - chance)

/** Proposition 1: ρ₂* of the rank-one model. Its ρ₁* has no closed form. */
export function rankOneAfter(p: number, q: number): number {
  const spread = (x: number, y: number) =>
    Math.sqrt(x * x * variance(x * x) + y * y * variance(x * y))
  return ((p - q) * (p * p + q * q)) ** 2 / (2 * (spread(p, q) + spread(q, p)) ** 2)
}

/** Corollary 1: ρ* of the homogeneous model with two blocks. */
export function twoBlockRatio(a: number, b: number, beta: number): number {
  const noise = variance(a) + variance(b)
  return (Math.min(1, (beta / (a - b)) ** 2) * noise) / (noise + beta * (1 - a - b - beta))
}

/** Theorem 2: the same with any number of blocks. */
export function homogeneousRatio(a: number, b: number, beta: number, blocks: number): number {
  const noise = variance(a) + variance(b)
  const d3 = blocks - 2 * a - 2 * (blocks - 1) * b - blocks * beta
  const d4 = 2 * variance(a) + 2 * (blocks - 1) * variance(b) + beta * d3
  // The paper picks one of these two by the sign of its δ, which comes to taking the less.
  const acrossLevels = ((blocks * beta) ** 2 * noise) / (2 * (a - b) ** 2 * d4)
  return Math.min(acrossLevels, noise / (noise + beta * (1 - a - b - beta)))
}
