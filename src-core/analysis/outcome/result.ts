// Does an outcome differ between communities, once the covariate is controlled for?

export interface NumericCommunity {
  /** From 1, as in the run. A community in which no node has a value is not listed. */
  community: number
  /** How many of its nodes have a value. */
  n: number
  mean: number
  /** Null for a single node. */
  sd: number | null
  min: number
  quartiles: [number, number, number]
  max: number
  /** The mean it would have with the whole network's mix of covariate levels. */
  adjustedMean: number
}

export interface CategoricalCommunity {
  community: number
  n: number
  /** One for each of `categories`; they add up to 1. */
  shares: number[]
  /** The shares that its mix of covariate levels alone would give. */
  expectedShares: number[]
}

interface PermutationTest {
  column: string
  /** (1 + shuffles at least as extreme as the data) / (1 + `permutations`). */
  pValue: number
  permutations: number
  /** From 0 to 1. */
  effectSize: { name: string; value: number }
  /** Analysed nodes with a value, and without one. */
  tested: number
  missing: number
  /** When shuffled among near neighbours: the tested nodes with one in another community. */
  informative?: number
}

export interface NumericOutcome extends PermutationTest {
  kind: 'numeric'
  /** Over all tested nodes. */
  mean: number
  communities: NumericCommunity[]
}

export interface CategoricalOutcome extends PermutationTest {
  kind: 'categorical'
  categories: string[]
  communities: CategoricalCommunity[]
}

export type OutcomeTest = NumericOutcome | CategoricalOutcome
